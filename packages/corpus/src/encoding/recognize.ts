import { isUtf8 } from 'node:buffer';
import { HEAD_BYTES, hasMark } from '../bytes/chunks.ts';
import { type Encoding, namedEncoding } from './names.ts';
import { characterLength, completeLength } from './utf8.ts';

export interface Recognized extends Encoding {
  /** Neither the user nor a byte-order mark said so. */
  guessed?: boolean;
}

const LENIENT_UTF8: Encoding = { name: 'utf-8', lenient: true };

/** UTF-32LE's mark starts with UTF-16LE's, so it comes first. */
const MARKS: [string, Encoding][] = [
  ['\xef\xbb\xbf', LENIENT_UTF8],
  ['\xff\xfe\0\0', { name: 'utf-32le' }],
  ['\0\0\xfe\xff', { name: 'utf-32be' }],
  ['\xff\xfe', { name: 'utf-16le' }],
  ['\xfe\xff', { name: 'utf-16be' }],
];

/** The encoding of a source that starts with `head`, if the user, a mark or the rhythm of UTF-16 shows it. */
export async function evidentEncoding(head: Buffer, given?: string): Promise<Recognized | undefined> {
  const marked = MARKS.find(([mark]) => hasMark(head, mark))?.[1];
  if (given === undefined) return marked ?? unmarkedUtf16(head);
  const { name } = await namedEncoding(given);
  if (name !== 'utf-16' && name !== 'utf-32') return { name };
  const shown = marked ?? unmarkedUtf16(head);
  return { name: shown?.name.startsWith(name) ? shown.name : `${name}le` };
}

/** In UTF-16, every other byte tends to be small: zero for Latin letters, four for Cyrillic, and so on. */
function unmarkedUtf16(head: Buffer): Recognized | undefined {
  if (head.length < 4 || head.length % 2 === 1 || !head.includes(0)) return undefined;
  for (const [name, high] of [
    ['utf-16le', 1],
    ['utf-16be', 0],
  ] as const) {
    let [ascii, small, control] = [0, 0, 0];
    for (let at = 0; at < head.length; at += 2) {
      const [upper, lower] = [head[at + high], head[at + 1 - high]];
      if (upper < 9) small++;
      if (upper === 0 && isControl(lower)) control++;
      else if (upper === 0 && lower < 0x80) ascii++;
    }
    const units = head.length / 2;
    const looksLikeText = ascii >= 0.3 * units || (ascii >= 0.05 * units && small >= 0.9 * units);
    if (control === 0 && ascii >= 2 && looksLikeText) return { name, guessed: true };
  }
  return undefined;
}

/** A byte that text does not hold. Backspace, form feed and escape are at home in logs and manuals. */
export function isControl(byte: number): boolean {
  return byte < 7 || (byte > 13 && byte < 26) || (byte > 27 && byte < 32);
}

/** `head` without a character that its end may have cut in two. */
export function wholeCharacters(head: Buffer): Buffer {
  return head.length < HEAD_BYTES ? head : head.subarray(0, completeLength(head));
}

/** UTF-8, perhaps with a few stray bytes, or else the likeliest legacy code page. */
export async function guessEncoding(head: Buffer): Promise<Recognized> {
  const bytes = wholeCharacters(head);
  if (isUtf8(bytes)) return LENIENT_UTF8;
  let [characters, strays] = [0, 0];
  for (let at = 0; at < bytes.length; ) {
    const length = characterLength(bytes, at);
    if (length === 0) strays++;
    if (length > 1) characters++;
    at += length || 1;
  }
  if (characters >= strays) return LENIENT_UTF8;
  const name = await guessCodePage(bytes);
  // Western text is next to never UTF-8 by chance, and a few bytes say little about the rest of a long file.
  const mayBeMixed = 10 * characters > strays || (head.length === HEAD_BYTES && strays < 8);
  return name === 'windows-1252' && mayBeMixed ? LENIENT_UTF8 : { name, guessed: true };
}

async function guessCodePage(bytes: Buffer): Promise<string> {
  const [{ analyse }, { default: iconv }] = await Promise.all([import('chardet'), import('iconv-lite')]);
  // Only the words around the bytes in question: keys, numbers and markup would drown them.
  const words = bytes.toString('latin1').split(/[^A-Za-z\x80-\xff@[-`{-~]+/);
  const isHigh = (word = ''): boolean => /[\x80-\xff]/.test(word);
  const sample = words
    .filter((word, i) => isHigh(word) || isHigh(words[i - 1]) || isHigh(words[i + 1]))
    .join(' ');
  const matches = analyse(Buffer.from(` ${sample} `, 'latin1'))
    .map(({ name, confidence }) => ({ name: name.toLowerCase(), confidence }))
    .filter(({ name }) => !/^(utf|ascii)/.test(name) && iconv.encodingExists(name))
    .filter(({ name }) => !iconv.decode(bytes, name).slice(0, -1).includes('\ufffd'));
  const isWestern = ({ name }: { name: string }): boolean => name === 'iso-8859-1' || name === 'windows-1252';
  // Other scripts come in runs of high bytes. Accented letters come singly, and there the West is the default.
  const high = sample.replace(/[^\x80-\xff]/g, '').length;
  const inRuns = (sample.match(/[\x80-\xff]{3,}/g) ?? []).join('').length;
  const best = matches.find((match) => !isWestern(match));
  const western = matches.find(isWestern)?.confidence ?? 0;
  const isClear =
    best && (2 * inRuns > high ? best.confidence > western : high >= 8 && best.confidence > western + 10);
  return best && isClear ? best.name : 'windows-1252';
}
