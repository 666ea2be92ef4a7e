import type { PublishedIndex } from '@suffixmill/client';
import { client } from '../api/client.ts';
import { useResource } from '../api/use-resource.ts';
import { useLocation } from '../routing/location.ts';
import { indexPath } from '../routing/paths.ts';
import { Badge } from '../ui/badge.tsx';
import { Card } from '../ui/card.tsx';
import { Command } from '../ui/command.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { type Column, Table } from '../ui/table.tsx';
import type { ShownIndex } from './shown-index.ts';
import { SIZE_COLUMNS } from './size-columns.tsx';

const REFRESH_MILLISECONDS = 5000;
const ID_DIGITS = 12;

export function VersionsView({ index }: { index: ShownIndex }) {
  const { name } = index;
  const isPinned = useLocation().searchParams.has('version');
  const versions = useResource(() => client.versions(name), [name], REFRESH_MILLISECONDS);
  const which = isPinned ? ` --version ${index.version}` : '';

  const columns: Column<PublishedIndex>[] = [
    {
      title: 'Version',
      class: 'fill',
      cell: ({ version, id }) => {
        const isCurrent = version === versions.data?.[0].version;
        return (
          <>
            <a
              class="row-link mono"
              href={indexPath(name, 'versions', { version: !isCurrent && version })}
              aria-current={version === index.version}
            >
              {version}
            </a>{' '}
            {isCurrent && <Badge state="current" />}
            <small class="mono">id {id.slice(0, ID_DIGITS)}</small>
          </>
        );
      },
    },
    ...SIZE_COLUMNS,
  ];

  return (
    <>
      <Card title={isPinned ? 'Pull this version' : 'Pull the current version'}>
        <div class="card-body">
          <Command line={`suffixmill pull ${name}${which} --out ${name}.idx --server ${location.origin}`} />
          <p class="muted small">
            The copy is verified, and a pull that was stopped resumes. If the server has a token, set{' '}
            <code>SUFFIXMILL_TOKEN</code> first.
          </p>
        </div>
      </Card>
      <Card title="Versions" aside="Choose one to see it in every tab">
        <Loaded resource={versions} what="the versions">
          {(rows) => (
            <Table label="Versions" columns={columns} rows={rows} keyOf={({ version }) => version} />
          )}
        </Loaded>
      </Card>
    </>
  );
}
