import type { BuildProgress, BuildResult } from '@suffixmill/pipeline';
import { type ResourceFlags, type ShardFlags, withResourceFlags, withShardFlags } from '../flags/build.ts';
import { type InputFlags, withInputFlags } from '../flags/inputs.ts';
import { command, run } from '../frame/command.ts';
import { describeIndex } from '../inspect/describe-index.ts';
import type { ProgressState } from '../terminal/progress.ts';
import { formatSeconds } from '../terminal/quantities.ts';

type Flags = InputFlags & ShardFlags & ResourceFlags & { out: string };

const declared = command(
  'index',
  'build an index of files or folders',
  'index corpus.jsonl.gz --out corpus.idx',
  'index src --include "*.ts" --out code.idx',
  'index notes.txt --format lines --shard-size 32M --memory 1G --out notes.idx',
)
  .argument('<input...>', 'files or folders, or - for standard input')
  .requiredOption('--out <dir>', 'a new or empty folder, or an earlier index to replace');

export const indexCommand = withInputFlags(withResourceFlags(withShardFlags(declared))).action(
  run(async ({ out, progress, signal }, inputs: string[], flags: Flags) => {
    const { buildIndex } = await import('@suffixmill/pipeline');
    const onProgress = (state: BuildProgress): void => progress.update(describeProgress(state));
    const result = await buildIndex(inputs, { ...flags, signal, onProgress });
    for (const warning of result.warnings) out.warn(warning);
    await out.result(result, () => describeIndex(result, { folder: flags.out, time: describeTime(result) }));
  }),
);

function describeProgress({ phase, fraction, shard = 0, shards = 1 }: BuildProgress): ProgressState {
  return { phase, fraction, detail: shards > 1 ? `shard ${shard + 1} of ${shards}` : undefined };
}

function describeTime({ seconds: { total, ...phases } }: BuildResult): string {
  const parts = Object.entries(phases).map(([phase, seconds]) => `${phase} ${seconds.toFixed(2)}`);
  return `${formatSeconds(total)} (${parts.join(', ')})`;
}
