import type { PublishedIndex } from '@suffixmill/store';
import type { ServiceFlags } from '../flags/service.ts';
import { type Context, command, run } from '../frame/command.ts';
import { withServiceFlags } from '../queue/service.ts';
import { showTime } from '../queue/show-job.ts';
import { openPublisher } from '../service/publisher.ts';
import { formatBytes } from '../terminal/quantities.ts';
import { type Cell, table } from '../terminal/table.ts';

export const indexesCommand = withServiceFlags(
  command(
    'indexes',
    'list the published indexes, or the versions of one',
    'indexes --store s3://indexes/prod',
    'indexes wiki --server http://127.0.0.1:7700',
  ).argument('[name]', 'list every version of this name, the current one first'),
).action(run(listIndexes));

async function listIndexes({ out }: Context, name: string | undefined, flags: ServiceFlags): Promise<void> {
  const publisher = await openPublisher(flags);
  const indexes = await (name === undefined ? publisher.indexes() : publisher.versions(name));
  await out.result(name === undefined ? { indexes } : { versions: indexes }, () =>
    indexes.length === 0
      ? 'Nothing has been published. "suffixmill submit" does that.'
      : table(indexes.map(row), ['name', 'version', 'documents', 'symbols', 'shards', 'size', 'published']),
  );
}

function row({ name, version, documents, symbols, shards, bytes, publishedAt }: PublishedIndex): Cell[] {
  return [name, version, documents, symbols, shards, formatBytes(bytes), showTime(publishedAt)];
}
