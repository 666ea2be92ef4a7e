import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import {
  burrowsWheeler,
  inverseBurrowsWheeler,
  type Sequence,
  SuffixmillError,
  type SymbolWidth,
  symbolView,
} from '@suffixmill/core';
import { diskFault } from '@suffixmill/store';
import { quoteText } from '../ask/show-text.ts';
import type { TextFlags } from '../flags/texts.ts';
import type { Output } from '../frame/output.ts';
import { fields } from '../terminal/table.ts';
import { readOneText, toText, withinLimit, wrongUsage } from './read-texts.ts';
import { writeResult } from './write-result.ts';

export interface TransformFlags extends TextFlags {
  inverse?: boolean;
  index?: number;
  out?: string;
}

const WIDTHS: Record<string, SymbolWidth | undefined> = { text: 1, binary: 1, tokens16: 2, tokens32: 4 };

/** The `--format` in which a file of this text is read back. */
function formatOf(text: Sequence): string {
  if (typeof text === 'string') return 'text';
  return text.BYTES_PER_ELEMENT === 1 ? 'binary' : `tokens${8 * text.BYTES_PER_ELEMENT}`;
}

export async function transform(
  out: Output,
  input: string | undefined,
  flags: TransformFlags,
): Promise<void> {
  if (Boolean(flags.inverse) !== (flags.index !== undefined)) {
    throw wrongUsage('--inverse and --index go together. The index is what the transform printed.');
  }
  const isFile = flags.inverse && input !== undefined && !flags.text;
  const given = isFile ? await readExactly(input, flags.format) : await readOneText(input, flags, out);
  const { text, index } =
    flags.index === undefined
      ? burrowsWheeler(given)
      : { text: inverseBurrowsWheeler({ text: given, index: flags.index }), index: undefined };
  if (flags.out === undefined) {
    await out.result({ text: toText(text), index }, (result) =>
      fields({ text: quoteText(result.text), index: index?.toString() }),
    );
    return;
  }
  const format = formatOf(text);
  const bytes =
    typeof text === 'string' ? text : new Uint8Array(text.buffer, text.byteOffset, text.byteLength);
  await writeResult(out, flags.out, bytes, { index, format });
  if (index !== undefined) out.note(`To undo it, use --inverse --index ${index} --format ${format}.`);
}

/** A transform may start like any kind of file, so nothing is detected, unpacked or converted. */
async function readExactly(input: string, format = 'text'): Promise<Sequence> {
  const width = WIDTHS[format];
  if (width === undefined)
    throw wrongUsage('with --inverse, --format is text, binary, tokens16 or tokens32.');
  const bytes = await readBytes(input).catch((error) =>
    error.syscall ? diskFault('read', input)(error) : Promise.reject(error),
  );
  if (format === 'text' ? !isUtf8(bytes) : bytes.length % width !== 0) {
    throw new SuffixmillError(
      'invalid_input',
      `${input} is not ${format}. Pass the --format that the transform printed.`,
    );
  }
  return format === 'text'
    ? bytes.toString()
    : symbolView(width, new Uint8Array(bytes).buffer, 0, bytes.length / width);
}

async function readBytes(input: string): Promise<Buffer> {
  const stream = input === '-' ? process.stdin : createReadStream(input);
  const chunks: Buffer[] = [];
  for await (const { text } of withinLimit<{ text: Buffer }>(stream.map((text) => ({ text }))))
    chunks.push(text);
  return Buffer.concat(chunks);
}
