import type { Repeat } from '@suffixmill/query';
import { useResource } from '../api/use-resource.ts';
import type { ShownIndex } from '../indexes/shown-index.ts';
import { amend, useLocation, wholeParameter } from '../routing/location.ts';
import { formatCount } from '../text/quantities.ts';
import { Card } from '../ui/card.tsx';
import { Choice } from '../ui/choice.tsx';
import { CorpusText } from '../ui/corpus-text.tsx';
import { Empty } from '../ui/empty.tsx';
import { Loaded, Loading } from '../ui/loaded.tsx';
import { NumberField } from '../ui/number-field.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { lengthOf } from './marks.ts';
import { pathToPattern } from './pattern.ts';

const ORDERS = { length: 'Longest', count: 'Commonest' };
const MOST_REPEATS = 25;

export function RepeatsView({ index }: { index: ShownIndex }) {
  const url = useLocation();
  const by = url.searchParams.get('by') === 'count' ? 'count' : 'length';
  // The commonest repeats of any length would be single letters.
  const minLength = wholeParameter(url, 'minLength', 1, by === 'count' ? 20 : 1);
  const minCount = wholeParameter(url, 'minCount', 2);
  const options = {
    by,
    minLength,
    minCount,
    limit: MOST_REPEATS,
    textLimit: index.kind === 'tokens' ? 40 : 200,
  } as const;
  const result = useResource(
    (signal) => index.remote.repeats({ ...options, signal }),
    [index.version, options],
  );

  const controls = (
    <>
      <NumberField label="Min. length" parameter="minLength" value={minLength} min={1} />
      <NumberField label="Min. count" parameter="minCount" value={minCount} min={2} />
      <Choice label="Order" options={ORDERS} value={by} onChange={(by) => amend({ by })} />
    </>
  );
  return (
    <Card title="Top repeats" aside={controls}>
      {result.isStale ? (
        <Loading what="the repeats, which takes a pass over the whole index" />
      ) : (
        <Loaded resource={result} what="the repeats">
          {({ repeats }) =>
            repeats.length > 0 ? (
              <RepeatTable index={index} repeats={repeats} />
            ) : (
              <Empty icon="search" title="Nothing that long repeats that often" />
            )
          }
        </Loaded>
      )}
    </Card>
  );
}

function RepeatTable({ index, repeats }: { index: ShownIndex; repeats: Repeat[] }) {
  const columns: Column<Repeat>[] = [
    {
      title: 'Text',
      class: 'fill',
      cell: ({ text, length }) => (
        <a class="row-link passage" href={pathToPattern(index, 'search', text)}>
          <CorpusText text={text} />
          {lengthOf(text) < length && <span class="sign">…</span>}
        </a>
      ),
    },
    { title: 'Length', class: 'number', cell: ({ length }) => formatCount(length) },
    { title: 'Count', class: 'number', cell: ({ count }) => formatCount(count) },
    { title: 'Documents', class: 'number wide-only', cell: ({ documents }) => formatCount(documents) },
  ];
  return <Table label="Repeats" columns={columns} rows={repeats} keyOf={(_, place) => String(place)} />;
}
