import { type IndexFlags, locateIndex, withIndex } from '../flags/index-location.ts';
import { command, run } from '../frame/command.ts';
import { describeIndex } from '../inspect/describe-index.ts';

export const verifyCommand = withIndex(
  command(
    'verify',
    'check every byte of an index against its checksums',
    'verify corpus.idx',
    'verify wiki --store s3://indexes/main',
  ),
).action(
  run(async ({ out, progress }, index: string, flags: IndexFlags) => {
    const { summarize, verifyShard } = await import('@suffixmill/format');
    const { eachShardFile, indexFiles } = await import('../inspect/index-files.ts');
    const files = await indexFiles(locateIndex(index, flags));
    const summary = summarize(files.manifest);
    let checked = 0;
    const onBytes = (bytes: number): void => {
      checked += bytes;
      progress.update({ phase: 'verify', fraction: checked / summary.bytes });
    };
    await eachShardFile(files, (file, expected) => verifyShard(file, { expected, onBytes }));
    await out.result(summary, () => describeIndex(summary, { state: 'intact' }));
  }),
);
