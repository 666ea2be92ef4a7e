import type { SearchResult } from '@suffixmill/query';
import { useResource } from '../api/use-resource.ts';
import type { ShownIndex } from '../indexes/shown-index.ts';
import { useLocation, useQuery, wholeParameter } from '../routing/location.ts';
import { plural } from '../text/quantities.ts';
import { Card } from '../ui/card.tsx';
import { Empty } from '../ui/empty.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Pager } from '../ui/pager.tsx';
import { SearchField } from '../ui/search-field.tsx';
import { Switch } from '../ui/switch.tsx';
import { Hits } from './hits.tsx';
import { NextSymbols } from './next-symbols.tsx';
import { examplesOf, pathToPattern, patternOf } from './pattern.ts';

const PAGE_SIZE = 20;

export function SearchView({ index }: { index: ShownIndex }) {
  const q = useQuery();
  return (
    <>
      <div class="toolbar">
        <SearchField isPattern label="Pattern" placeholder={`Search for ${examplesOf(index)}`} />
        {(index.kind === 'text' || index.kind === 'binary') && (
          <Switch label="Ignore case" parameter="ignoreCase" />
        )}
        {index.nucleotide && <Switch label="Both strands" parameter="bothStrands" />}
      </div>
      <div class="with-aside slim">
        {q ? (
          <Occurrences index={index} q={q} />
        ) : (
          <div class="card">
            <Empty icon="search" title="Type to search">
              Every occurrence is counted, exactly, as you type.
            </Empty>
          </div>
        )}
        <NextSymbols index={index} q={q} />
      </div>
    </>
  );
}

function Occurrences({ index, q }: { index: ShownIndex; q: string }) {
  const url = useLocation();
  const page = wholeParameter(url, 'page', 1);
  const options = {
    ignoreCase: url.searchParams.has('ignoreCase'),
    bothStrands: url.searchParams.has('bothStrands'),
    context: index.kind === 'tokens' ? 12 : 60,
    skip: (page - 1) * PAGE_SIZE,
    limit: PAGE_SIZE,
  };
  const result = useResource(
    (signal) => index.remote.search(patternOf(q, index), { ...options, signal }),
    [index.version, q, options],
  );

  return (
    <Card title={result.data ? plural(result.data.count, 'occurrence') : 'Occurrences'}>
      <Loaded resource={result} what="the occurrences">
        {({ count, hits, otherForm }) => (
          <>
            {count > 0 ? (
              <Hits index={index} q={q} hits={hits} />
            ) : (
              <Absent index={index} otherForm={otherForm} />
            )}
            <Pager page={page} size={PAGE_SIZE} total={count} />
          </>
        )}
      </Loaded>
    </Card>
  );
}

function Absent({ index, otherForm }: { index: ShownIndex } & Pick<SearchResult, 'otherForm'>) {
  return (
    <Empty icon="search" title="The corpus does not hold this">
      {otherForm && (
        <a href={pathToPattern(index, 'search', otherForm.pattern)}>
          The same characters occur {plural(otherForm.count, 'time')} in Unicode form {otherForm.form}
        </a>
      )}
    </Empty>
  );
}
