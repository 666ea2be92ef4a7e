import type { Hit } from '@suffixmill/query';
import type { ShownIndex } from '../indexes/shown-index.ts';
import { formatCount } from '../text/quantities.ts';
import { CorpusText } from '../ui/corpus-text.tsx';
import { lengthOf } from './marks.ts';

/** `q` goes along to a hit's document, so that its Search tab leads back here. */
export function Hits({ index, q, hits }: { index: ShownIndex; q: string; hits: Hit[] }) {
  return (
    <ol class="passages" aria-label="Hits">
      {hits.map(({ document, name, offset, strand, before, match, after }) => {
        const length = lengthOf(match);
        return (
          <li key={`${document} ${offset} ${strand}`}>
            <p class="passage-source">
              <a href={index.pathTo('document', { number: document, offset, length, q })}>
                <CorpusText text={name || `document ${document}`} />
              </a>
              <span>
                at {formatCount(offset)}
                {strand === '-' && ', reverse strand'}
              </span>
            </p>
            <p class="passage concordance">
              <span>
                <CorpusText text={before} />
              </span>
              <mark>
                <CorpusText text={match} />
              </mark>
              <span>
                <CorpusText text={after} />
              </span>
            </p>
          </li>
        );
      })}
    </ol>
  );
}
