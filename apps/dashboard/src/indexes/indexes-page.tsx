import type { PublishedIndex } from '@suffixmill/client';
import { client } from '../api/client.ts';
import { useResource } from '../api/use-resource.ts';
import { NewJobLink } from '../jobs/new-job-link.tsx';
import { useLocation, useQuery, wholeParameter } from '../routing/location.ts';
import { indexPath } from '../routing/paths.ts';
import { plural } from '../text/quantities.ts';
import { Card } from '../ui/card.tsx';
import { Empty } from '../ui/empty.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Page } from '../ui/page.tsx';
import { Pager } from '../ui/pager.tsx';
import { SearchField } from '../ui/search-field.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { SIZE_COLUMNS } from './size-columns.tsx';

const PAGE_SIZE = 25;
const REFRESH_MILLISECONDS = 3000;

const COLUMNS: Column<PublishedIndex>[] = [
  {
    title: 'Name',
    class: 'fill',
    cell: ({ name, version }) => (
      <>
        <a class="row-link" href={indexPath(name)}>
          {name}
        </a>
        <small class="mono">{version}</small>
      </>
    ),
  },
  { title: 'Kind', class: 'wide-only muted', cell: ({ kind }) => kind },
  ...SIZE_COLUMNS,
];

export function IndexesPage() {
  const url = useLocation();
  const search = useQuery();
  const page = wholeParameter(url, 'page', 1);
  const indexes = useResource(() => client.indexes(), [], REFRESH_MILLISECONDS);
  const found =
    indexes.data?.filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase())) ?? [];
  const rows = found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);

  return (
    <Page
      title="Indexes"
      summary="The current version of every published name. Open one to search it or see its tree."
      actions={<NewJobLink />}
    >
      <Card
        title={indexes.data ? plural(found.length, 'index', 'indexes') : 'Indexes'}
        aside={<SearchField label="Filter indexes" placeholder="Filter by name" />}
      >
        <Loaded resource={indexes} what="the indexes">
          {(all) => {
            if (all.length === 0)
              return (
                <Empty icon="index" title="Nothing is published yet">
                  An index appears here when its job is done.
                </Empty>
              );
            if (rows.length === 0) return <Empty icon="search" title="No index matches" />;
            return <Table label="Indexes" columns={COLUMNS} rows={rows} keyOf={({ name }) => name} />;
          }}
        </Loaded>
        <Pager page={page} size={PAGE_SIZE} total={found.length} />
      </Card>
    </Page>
  );
}
