import type { IndexSummary } from '@suffixmill/format';
import { type IndexFlags, type IndexLocation, locateIndex, withIndex } from '../flags/index-location.ts';
import { command, run } from '../frame/command.ts';
import { describeIndex } from '../inspect/describe-index.ts';

export const infoCommand = withIndex(
  command('info', 'show the id and size of an index', 'info corpus.idx', 'info wiki --store /srv/indexes'),
).action(
  run(async ({ out }, index: string, flags: IndexFlags) => {
    await out.result(await summaryOf(locateIndex(index, flags)), describeIndex);
  }),
);

async function summaryOf(location: IndexLocation): Promise<IndexSummary> {
  if (location.kind === 'server') {
    const { createClient } = await import('@suffixmill/client');
    return createClient({ url: location.server, token: location.token }).index(location.name).info();
  }
  const { summarize, verifyFrame } = await import('@suffixmill/format');
  const { eachShardFile, indexFiles } = await import('../inspect/index-files.ts');
  const files = await indexFiles(location);
  await eachShardFile(files, verifyFrame);
  return summarize(files.manifest);
}
