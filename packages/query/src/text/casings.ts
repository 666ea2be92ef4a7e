const CASED = /\p{Cased}/u;

/** No letter with a case lies beyond Unicode's first two planes. */
const END_OF_LETTERS = 0x20000;
const STRETCH = 0x1000;

/** The only letters outside ASCII that fold into it: the long s and the Kelvin sign. */
const ASCII_KIN = '\u017f\u212a';

let casedLetters: string | undefined;
const known = new Map<string, string[]>();

/**
 * Every character that equals `character` under Unicode's simple case folding, itself among them: `k`, `K` and
 * the Kelvin sign. The folding is that of a regular expression with the flags `iu`, so no table is kept here.
 */
export function casingsOf(character: string): string[] {
  if (!CASED.test(character)) return [character];
  let casings = known.get(character);
  if (!casings) {
    casings = candidatesFor(character).match(new RegExp(character, 'giu')) ?? [character];
    known.set(character, casings);
  }
  return casings;
}

/** Listing all letters takes longer than a whole look-up, so ASCII does without. */
function candidatesFor(letter: string): string {
  if (letter < '\x80') return letter.toUpperCase() + letter.toLowerCase() + ASCII_KIN;
  casedLetters ??= listCasedLetters();
  return casedLetters;
}

function listCasedLetters(): string {
  const codes: number[] = [];
  let letters = '';
  for (let first = 0; first < END_OF_LETTERS; first += STRETCH) {
    for (let i = 0; i < STRETCH; i++) codes[i] = first + i;
    letters += String.fromCodePoint(...codes).replace(/\P{Cased}+/gu, '');
  }
  return letters;
}
