/** Control characters, line separators, and the marks that turn the direction of writing round. */
const UNSAFE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\0': '\\0' };

function spellOut(character: string): string {
  const code = character.charCodeAt(0);
  const hex = code.toString(16);
  return SHORT_ESCAPES[character] ?? (code < 0x100 ? `\\x${hex.padStart(2, '0')}` : `\\u${hex}`);
}

/** A user's text as one line that cannot move the cursor, change the colour or pass for our own output. */
export function harmless(text: string): string {
  return text.replace(UNSAFE, spellOut);
}

/** As `harmless`, but line breaks and tabs stay. */
export function harmlessLines(text: string): string {
  return text.replace(UNSAFE, (character) => ('\n\t'.includes(character) ? character : spellOut(character)));
}
