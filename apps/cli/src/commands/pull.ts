import type { PullResult } from '@suffixmill/pipeline';
import type { PublishedIndex } from '@suffixmill/store';
import { Option } from 'commander';
import type { ServiceFlags } from '../flags/service.ts';
import { type Context, command, run } from '../frame/command.ts';
import { withServiceFlags } from '../queue/service.ts';
import { follow } from '../service/follow.ts';
import { openPublisher } from '../service/publisher.ts';
import { harmless } from '../terminal/harmless.ts';
import { formatBytes, plural } from '../terminal/quantities.ts';

type PullFlags = ServiceFlags & { out: string; version?: string; follow?: boolean };

type Pulled = PublishedIndex & PullResult;

export const pullCommand = withServiceFlags(
  command(
    'pull',
    'copy a published index to a folder, verified; a pull that was stopped resumes',
    'pull wiki --out wiki.idx --store s3://indexes/prod',
    'pull wiki --out wiki.idx --server http://127.0.0.1:7700 --follow',
  )
    .argument('<name>', 'the name that it was published as')
    .requiredOption('--out <dir>', 'the folder, which switches to the new index only once that is whole')
    .option('--version <version>', 'an earlier version, as "indexes NAME" lists them')
    .addOption(new Option('--follow', 'keep running, and pull each new version').conflicts('version')),
).action(run(pullIndex));

async function pullIndex({ out, progress, signal }: Context, name: string, flags: PullFlags): Promise<void> {
  const [publisher, { pull }] = await Promise.all([openPublisher(flags), import('@suffixmill/pipeline')]);

  async function copy(published: PublishedIndex): Promise<Pulled> {
    const result = await pull(await publisher.filesOf(published), flags.out, {
      signal,
      onProgress: ({ bytes, totalBytes }) =>
        progress.update({ phase: 'pull', fraction: bytes / totalBytes, detail: formatBytes(bytes) }),
    });
    return { ...published, ...result };
  }

  const describe = ({ version, documents, bytes, downloadedBytes }: Pulled): string =>
    `${harmless(flags.out)} holds ${name}, version ${version}: ${plural(documents, 'document')}, ` +
    `${formatBytes(bytes)} (${formatBytes(downloadedBytes)} downloaded).`;

  if (!flags.follow) return out.result(await copy(await publisher.find(name, flags.version)), describe);

  let latest: Pulled | undefined;
  await follow(publisher, name, {
    signal,
    async onVersion(published) {
      latest = await copy(published);
      out.note(describe(latest));
    },
    onTrouble: (message) => out.warn(message),
  });
  if (!latest) throw signal.reason;
  await out.result(latest, () => []);
}
