import type { Client } from '@suffixmill/client';
import { SuffixmillError } from '@suffixmill/core';
import type { Job, SubmitOptions, Upload } from '@suffixmill/jobs';
import { type ShardFlags, withShardFlags } from '../flags/build.ts';
import { type InputFlags, inputOptions, withInputFlags } from '../flags/inputs.ts';
import type { ServiceFlags } from '../flags/service.ts';
import { type Context, command, run } from '../frame/command.ts';
import { formatBytes } from '../terminal/quantities.ts';
import { useService, withServiceFlags } from './service.ts';
import { followJob, showJob } from './show-job.ts';

interface SubmitFlags extends InputFlags, ShardFlags, ServiceFlags {
  name: string;
  wait?: boolean;
  idempotencyKey?: string;
}

export const submitCommand = command(
  'submit',
  'queue a corpus, to be indexed by the workers and published under a name',
  'submit corpus.jsonl.gz --name wiki --wait --redis redis://127.0.0.1:6379 --store ./store',
  'submit s3://crawl/2026/ --name crawl --idempotency-key crawl-2026',
)
  .argument('<input...>', 'files, folders, - for standard input, or s3:// objects and prefixes')
  .requiredOption('--name <name>', 'what the index is published as')
  .option('--wait', 'show progress until the job ends, and fail unless it is published')
  .option('--idempotency-key <key>', "a second submit with this key returns the first one's job")
  .action(run(submit));
withServiceFlags(withInputFlags(withShardFlags(submitCommand)));

async function submit(context: Context, inputs: string[], flags: SubmitFlags): Promise<void> {
  const { name, shardSize, algorithm, idempotencyKey } = flags;
  const options: SubmitOptions = {
    ...inputOptions(flags),
    ...{ name, shardSize, algorithm, idempotencyKey },
    signal: context.signal,
    onUpload({ bytes, total }) {
      const fraction = total ? bytes / total : undefined;
      context.progress.update({ phase: 'upload', fraction, detail: formatBytes(bytes) });
    },
  };
  await useService(flags, async (service) => {
    const job = await ('bullQueues' in service
      ? service.submit(inputs, options)
      : upload(context, service, inputs, options));
    if (flags.wait) await followJob(context, service, job.id);
    else await context.out.result(job, showJob);
  });
}

/** A server reads no paths, so the files are found here and sent. */
async function upload(
  { out }: Context,
  client: Client,
  inputs: string[],
  { include, exclude, ...options }: SubmitOptions,
): Promise<Job> {
  if (inputs.some((input) => input.startsWith('s3://'))) {
    throw new SuffixmillError(
      'invalid_argument',
      'a server fetches nothing, so s3:// inputs need --redis and --store in place of --server.',
    );
  }
  const { describeWarning, listInputs } = await import('@suffixmill/corpus');
  const { sources, warnings } = await listInputs(inputs, { include, exclude });
  for (const warning of warnings) out.warn(describeWarning(warning));
  function* uploads(): Iterable<Upload> {
    for (const source of sources) {
      const origin = source.size === undefined ? 'pipe' : source.inFolder ? 'folder' : 'file';
      yield { name: source.name, origin, stream: source.open() };
    }
  }
  return client.submit({ uploads: uploads() }, options);
}
