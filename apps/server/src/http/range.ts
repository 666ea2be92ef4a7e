import type { ByteRange } from '@suffixmill/corpus';
import { Refusal } from './problems.ts';

/** The one range that a Range header asks of `size` bytes. Any other form of the header may be ignored, and is. */
export function requestedRange(header: string | undefined, size: number): ByteRange | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? [];
  if (!first && !last) return undefined;
  const start = first ? Number(first) : Math.max(0, size - Number(last));
  const end = first && last ? Math.min(size, Number(last) + 1) : size;
  if (start < end) return { start, end };
  const message = `the range holds none of the file's ${size} bytes.`;
  throw new Refusal(416, 'invalid_argument', message, { 'content-range': `bytes */${size}` });
}
