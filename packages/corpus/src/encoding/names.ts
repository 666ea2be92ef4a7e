import { SuffixmillError } from '@suffixmill/core';

/** How a source's bytes stand for characters. */
export interface Encoding {
  /** In lower case. */
  name: string;
  /** Nobody said that it is UTF-8, so a byte that is not may be read as Windows-1252. */
  lenient?: boolean;
}

/** The encoding that a user named, in the one spelling that the rest of the package knows. */
export async function namedEncoding(given: string): Promise<Encoding> {
  const bare = given.toLowerCase().replace(/[^a-z0-9]/g, '');
  if (/^utf8(sig|bom)?$/.test(bare)) return { name: 'utf-8' };
  if (/^(cp|windows|win)?1252$/.test(bare)) return { name: 'windows-1252' };
  const wide = /^utf(16|32)(le|be)?$/.exec(bare.replace('ucs2', 'utf16'));
  if (wide) return { name: `utf-${wide[1]}${wide[2] ?? ''}` };
  const { default: iconv } = await import('iconv-lite');
  const name = given.toLowerCase();
  // The library also lists ways to write bytes as text, which are no encodings of characters.
  if (!/^(base64|hex|binary)$/.test(bare) && iconv.encodingExists(name)) return { name };
  throw new SuffixmillError(
    'invalid_argument',
    `there is no encoding "${given}". Try utf-8, utf-16le, windows-1252, shift_jis or the like.`,
  );
}
