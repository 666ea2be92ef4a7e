import type { Match, QueryMatches, Text } from '@suffixmill/query';
import { useMemo } from 'preact/hooks';
import type { ShownIndex } from '../indexes/shown-index.ts';
import { formatCount, formatShare, plural } from '../text/quantities.ts';
import { Card } from '../ui/card.tsx';
import { CorpusText } from '../ui/corpus-text.tsx';
import { MarkedText } from './marked-text.tsx';
import { slicerOf } from './marks.ts';

const MOST_LISTED = 10;

interface OverlapProps {
  index: ShownIndex;
  text: Text;
  found: QueryMatches;
}

/** A text with the parts that the corpus holds marked, and where the longest of them are. */
export function Overlap({ index, text, found }: OverlapProps) {
  const { length, covered, matches } = found;
  const marked = useMemo(() => {
    const ranges = matches.map(({ queryOffset, length }) => ({
      start: queryOffset,
      end: queryOffset + length,
    }));
    return <MarkedText text={text} ranges={ranges} />;
  }, [text, matches]);

  return (
    <div class="with-aside">
      <Card
        title={
          covered > 0
            ? `${formatShare(covered / length)} occurs in the corpus`
            : 'No part that long occurs in the corpus'
        }
        aside={`${formatCount(covered)} of ${plural(length, 'symbol')}`}
      >
        <div class="card-body">{marked}</div>
      </Card>
      {matches.length > 0 && (
        <Card title="Longest matches" aside={`${formatCount(matches.length)} in all`}>
          <LongestMatches index={index} text={text} matches={matches} />
        </Card>
      )}
    </div>
  );
}

function LongestMatches({ index, text, matches }: Omit<OverlapProps, 'found'> & { matches: Match[] }) {
  const slice = slicerOf(text);
  const longest = matches.toSorted((a, b) => b.length - a.length).slice(0, MOST_LISTED);
  return (
    <ol class="passages">
      {longest.map(({ queryOffset, length, document, offset, strand }) => (
        <li key={`${queryOffset} ${strand}`}>
          <p class="passage-source">
            <a href={index.pathTo('document', { number: document, offset, length })}>
              Document {formatCount(document)}, at {formatCount(offset)}
            </a>
            <span>
              {plural(length, 'symbol')}
              {strand === '-' && ', reverse strand'}
            </span>
          </p>
          <p class="passage one-line">
            <CorpusText text={slice(queryOffset, queryOffset + length)} />
          </p>
        </li>
      ))}
    </ol>
  );
}
