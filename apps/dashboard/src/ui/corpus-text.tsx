import type { Text } from '@suffixmill/query';
import { SPACE_SIGN, signFor, spell, splitAtUnseen } from '../text/spelling.ts';

interface CorpusTextProps {
  text: Text;
  /** `block` keeps line breaks and tabs. `label` also gives spaces a sign, since a label may be nothing else. */
  as?: 'line' | 'block' | 'label';
}

/** Users' text, with a sign in place of each character that would not be seen. */
export function CorpusText({ text, as = 'line' }: CorpusTextProps) {
  const spelled = spell(text);
  const showsSpaces = as === 'label' && typeof text === 'string';
  const pieces = splitAtUnseen(spelled).map((piece, place) => {
    if (place % 2 === 0) return showsSpaces ? withSpaceSigns(piece) : piece;
    return as === 'block' && /[\n\r\t]/.test(piece) ? piece : sign(signFor(piece));
  });
  return (
    <span class={typeof text === 'string' || text.length === 0 ? 'corpus' : 'corpus tokens'}>{pieces}</span>
  );
}

const sign = (shown: string) => <span class="sign">{shown}</span>;

const withSpaceSigns = (text: string) =>
  text.split(/( )/).map((piece) => (piece === ' ' ? sign(SPACE_SIGN) : piece));
