import { SuffixmillError } from '@suffixmill/core';

/**
 * Where a consumer stands, said twice: once for the stream, and once for the store, in case the stream
 * no longer holds that place.
 */
export interface Cursor {
  /** The id of the last entry that it has had. */
  entry: string;
  /** It has had every version that was published before this time. */
  watermark: number;
}

/** No entry has this id, so a cursor with it goes to the store. */
export const NO_ENTRY = '0-0';

export function formatCursor({ entry, watermark }: Cursor): string {
  return `${entry}-${watermark}`;
}

export function parseCursor(text: string): Cursor {
  if (text === '0') return { entry: NO_ENTRY, watermark: 0 };
  const [, entry, watermark] = /^(\d{1,15}-\d{1,15})-(\d{1,15})$/.exec(text) ?? [];
  if (entry) return { entry, watermark: Number(watermark) };
  throw new SuffixmillError(
    'invalid_argument',
    'after must be the cursor of an event, or "0" for every version.',
  );
}
