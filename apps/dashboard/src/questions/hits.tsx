import { encodeUtf8 } from '@suffixmill/core';
import type { Hit } from '@suffixmill/query';
import type { ShownIndex } from '../indexes/shown-index.ts';
import { formatCount } from '../text/quantities.ts';
import { CorpusText } from '../ui/corpus-text.tsx';

export function Hits({ index, hits }: { index: ShownIndex; hits: Hit[] }) {
  return (
    <ol class="passages" aria-label="Hits">
      {hits.map(({ document, name, offset, strand, before, match, after }) => {
        const { length } = typeof match === 'string' ? encodeUtf8(match) : match;
        return (
          <li key={`${document} ${offset} ${strand}`}>
            <p class="passage-source">
              <a href={index.pathTo('document', { number: document, offset, length })}>
                <CorpusText text={name || `document ${document}`} />
              </a>
              <span>
                at {formatCount(offset)}
                {strand === '-' && ', reverse strand'}
              </span>
            </p>
            <p class="passage">
              <CorpusText text={before} />
              <mark>
                <CorpusText text={match} />
              </mark>
              <CorpusText text={after} />
            </p>
          </li>
        );
      })}
    </ol>
  );
}
