import { SuffixmillError } from '@suffixmill/core';
import type { PatternOptions, Text } from '@suffixmill/query';
import type { Command } from 'commander';
import type { IndexFlags } from '../flags/index-location.ts';
import { context } from '../frame/command.ts';
import type { AnyIndex } from './with-opened-index.ts';

export interface PatternFlags extends IndexFlags, PatternOptions {
  hex?: boolean;
}

export function withHexFlag(command: Command): Command {
  return command.option('--hex', 'patterns are bytes in hexadecimal, such as ff00');
}

/** Declares the flags that say how a pattern is written, and what else counts as it. */
export function withPatternFlags(command: Command): Command {
  return withHexFlag(command)
    .option('-i, --ignore-case', 'find every casing of a pattern')
    .option('--both-strands', 'in DNA or RNA, find the reverse complement too');
}

export function patternOptions({ ignoreCase, bothStrands }: PatternOptions): PatternOptions {
  return { ignoreCase, bothStrands };
}

/** Makes the reader of patterns as they are typed for this index: text, token ids, or with `--hex` bytes. */
export async function patternReader(
  index: AnyIndex,
  { hex }: PatternFlags,
): Promise<(typed: string) => Text> {
  const { decodeBytes, typedPattern } = await import('@suffixmill/query');
  const { kind } = await index.info();
  return (typed) => {
    if (hex) return decodeBytes(parseHex(typed));
    if (kind === 'binary' && typed.includes('\ufffd')) {
      context.out.warn(
        'a byte that is not UTF-8 reaches a command as U+FFFD. Write such a pattern with --hex.',
      );
    }
    return typedPattern(typed, kind);
  };
}

function parseHex(typed: string): Uint8Array {
  const digits = typed.replace(/\s/g, '');
  if (/^[\da-f]*$/i.test(digits) && digits.length % 2 === 0) return Buffer.from(digits, 'hex');
  throw new SuffixmillError(
    'invalid_argument',
    `"${typed}" is not hexadecimal. With --hex, write two digits for each byte, such as ff00.`,
  );
}
