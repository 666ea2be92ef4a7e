import { isUtf8 } from 'node:buffer';
import { HEAD_BYTES, hasMark } from '../bytes/chunks.ts';
import { LineEnds } from '../bytes/line-ends.ts';
import { createDecoder } from '../encoding/decoders.ts';
import type { Encoding } from '../encoding/names.ts';
import { evidentEncoding, guessEncoding, isControl, wholeCharacters } from '../encoding/recognize.ts';
import type { Format } from '../options.ts';
import type { Reading } from '../reading.ts';
import type { Source } from '../sources/source.ts';
import { chooseFormat, extensionOf, formatByName } from './choose-format.ts';
import { container, lfsPointer, numpyArray, type Unreadable } from './unreadable.ts';

/** How one source is read. */
export interface Plan {
  format: Exclude<Format, 'auto'>;
  /** Absent for a format that is not text. */
  encoding?: Encoding;
}

/** Decides from a source's name and unpacked `head`, and reports each guess. Nothing means: leave it out. */
export async function makePlan(source: Source, head: Buffer, reading: Reading): Promise<Plan | undefined> {
  const { format: asked = 'auto', field, encoding: given } = reading.settings;
  const isCode = asked === 'auto' && field === undefined && source.amongCode;
  const format = isCode ? 'text' : asked;
  if (format === 'binary') return { format };

  const byName = isCode ? undefined : formatByName(source.name);
  const isTokens = format === 'tokens16' || format === 'tokens32';
  if (isTokens || (byName && format !== 'text')) refuse(lfsPointer(head), reading);
  if (isTokens) {
    refuse(numpyArray(head, format === 'tokens16' ? 16 : 32), reading);
    return { format };
  }

  const isParquet = hasMark(head, 'PAR1') && head.includes(0);
  if (format === 'auto' && (isParquet || byName === 'parquet')) return { format: 'parquet' };
  if (format === 'parquet') {
    return isParquet || byName === 'parquet' || !source.inFolder
      ? { format }
      : leaveOut(reading, 'not Parquet');
  }

  const packed = container(head);
  if (packed && source.inFolder) return leaveOut(reading, packed.what);
  refuse(packed, reading, ', or index its bytes with --format binary');

  const evident = await evidentEncoding(head, given);
  // A file of records with a zero in it is damaged, and its parser will say where.
  if (!evident?.name.match(/^utf-(16|32)/) && !byName && isBinary(head, source)) {
    if (source.inFolder) return leaveOut(reading, 'not text');
    if (format === 'auto' && !given) {
      reading.warn('guessed_format', 'binary');
      return { format: 'binary' };
    }
  }
  const encoding = evident ?? (await guessEncoding(head));
  if (encoding.guessed) reading.warn('guessed_encoding', encoding.name);
  if (isCode && formatByName(source.name)) reading.warn('guessed_format', 'text');
  if (format !== 'auto') return { format, encoding };
  const start = { text: await preview(head, encoding), isWhole: head.length < HEAD_BYTES };
  const chosen = chooseFormat(source, start, reading.settings);
  if (chosen.guessed) reading.warn('guessed_format', chosen.format);
  return { format: chosen.format, encoding };
}

function refuse(file: Unreadable | undefined, reading: Reading, otherwise = ''): void {
  if (file) throw reading.error(undefined, `this is ${file.what}.\n${file.remedy}${otherwise}.`);
}

function leaveOut(reading: Reading, why: string): undefined {
  reading.warn('skipped_file', why);
}

/** In a folder, one zero byte is enough, as it is for Git. A file asked for by name gets more credit. */
function isBinary(head: Buffer, { name, inFolder }: Source): boolean {
  const hasZero = head.includes(0);
  if (hasZero && inFolder) return true;
  const isValid = isUtf8(wholeCharacters(head));
  if (isValid && (!hasZero || extensionOf(name) === 'txt')) return false;
  const controls = head.reduce((count, byte) => count + Number(isControl(byte)), 0);
  return (hasZero && !isValid) || controls > 0.05 * head.length;
}

/** The head as a string with LF line ends, as far as it can be decoded. */
async function preview(head: Buffer, encoding: Encoding): Promise<string> {
  let text = '';
  const lineEnds = new LineEnds();
  const write = (bytes: Buffer): void => {
    text += lineEnds.normalize(bytes).toString();
  };
  const decoder = await createDecoder(encoding, { write, stray() {}, undecodable() {} }, 0);
  decoder.write(head);
  return text.replace(/^\ufeff/, '');
}
