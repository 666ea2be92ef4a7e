import type { NextResult } from '@suffixmill/query';
import { useResource } from '../api/use-resource.ts';
import type { ShownIndex } from '../indexes/shown-index.ts';
import { useLocation } from '../routing/location.ts';
import { formatCount, formatShare } from '../text/quantities.ts';
import { join } from '../text/spelling.ts';
import { Card } from '../ui/card.tsx';
import { CorpusText } from '../ui/corpus-text.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Meter } from '../ui/meter.tsx';
import { pathToPattern, patternOf } from './pattern.ts';

const MOST_SYMBOLS = 12;

/** What follows the pattern, exactly as it is typed. Choosing a symbol adds it to the pattern. */
export function NextSymbols({ index, q }: { index: ShownIndex; q: string }) {
  const { searchParams } = useLocation();
  const hitsVary = searchParams.has('ignoreCase') || searchParams.has('bothStrands');
  const result = useResource(
    (signal) => index.remote.next(patternOf(q, index), { limit: MOST_SYMBOLS, signal }),
    [index.version, q],
  );
  return (
    <Card title={q ? 'What follows' : 'Commonest symbols'} aside={q && hitsVary && 'as typed'}>
      <Loaded resource={result} what="what follows">
        {(result) =>
          result.next.length > 0 ? (
            <Distribution index={index} {...result} />
          ) : (
            <p class="card-body muted">Nothing follows it as typed.</p>
          )
        }
      </Loaded>
    </Card>
  );
}

function Distribution({ index, context, count: total, next }: NextResult & { index: ShownIndex }) {
  return (
    <ol class="next-symbols">
      {next.map(({ symbol, count }) => {
        const text = typeof symbol === 'number' ? [symbol] : symbol;
        return (
          <li key={symbol}>
            <a href={text ? pathToPattern(index, 'search', join(context, text)) : undefined}>
              <span class="symbol">
                {text ? <CorpusText text={text} as="label" /> : <span class="sign">end</span>}
              </span>
              <Meter label="Against the commonest" value={count / next[0].count} />
              <span>{formatCount(count)}</span>
              <span class="muted">{formatShare(count / total)}</span>
            </a>
          </li>
        );
      })}
    </ol>
  );
}
