import type { Text } from '@suffixmill/query';
import { CorpusText } from '../ui/corpus-text.tsx';
import { cutAtMarks, type SymbolRange } from './marks.ts';

export function MarkedText({ text, ranges }: { text: Text; ranges: SymbolRange[] }) {
  return (
    <p class="passage whole">
      {cutAtMarks(text, ranges).map((piece, place) => {
        if (piece.length === 0) return null;
        const shown = <CorpusText key={place} text={piece} as="block" />;
        return place % 2 === 1 ? <mark key={place}>{shown}</mark> : shown;
      })}
    </p>
  );
}
