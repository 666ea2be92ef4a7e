import type { Attempt } from '@suffixmill/jobs';
import { amend, useLocation, wholeParameter } from '../routing/location.ts';
import { formatDuration } from '../text/quantities.ts';
import { Badge } from '../ui/badge.tsx';
import { Card } from '../ui/card.tsx';
import { Empty } from '../ui/empty.tsx';
import { Pager } from '../ui/pager.tsx';
import { Switch } from '../ui/switch.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { hasFailed, keyOf, titleOf } from './phases.ts';

const PAGE_SIZE = 10;

export function AttemptTable({ timeline, chosen }: { timeline: Attempt[]; chosen: Attempt }) {
  const url = useLocation();
  const page = wholeParameter(url, 'page', 1);
  const attempts = url.searchParams.has('faults') ? timeline.filter(hasFailed) : timeline;
  const rows = attempts.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);

  const columns: Column<Attempt>[] = [
    {
      title: 'Step',
      class: 'fill',
      cell: (attempt) => (
        <button
          type="button"
          class="row-link"
          aria-current={attempt === chosen}
          onClick={() => amend({ attempt: keyOf(attempt) })}
        >
          {titleOf(attempt)}
        </button>
      ),
    },
    { title: 'Attempt', class: 'number', cell: ({ attempt }) => attempt },
    { title: 'Worker', class: 'wide-only mono muted clipped', cell: ({ worker }) => worker },
    { title: 'State', cell: ({ state }) => <Badge state={state} /> },
    { title: 'Time', class: 'number', cell: ({ start, end }) => formatDuration(end - start) },
  ];

  return (
    <Card title="Attempts" aside={<Switch label="Only failed or lost" parameter="faults" />}>
      {rows.length > 0 ? (
        <Table label="Attempts" columns={columns} rows={rows} keyOf={keyOf} />
      ) : (
        <Empty icon="check" title="No attempts to show" />
      )}
      <Pager page={page} size={PAGE_SIZE} total={attempts.length} />
    </Card>
  );
}
