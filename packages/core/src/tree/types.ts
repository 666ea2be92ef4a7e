import type { Occurrence } from '../walk/reader.ts';

/** Where a suffix starts. A plain offset will do in a tree of one document. */
export type Place = number | Occurrence;

/** A substring, its length in symbols, and how often it occurs. */
export interface Word<T> {
  text: T;
  length: number;
  count: number;
}

export interface LocateOptions {
  /** Only the first so many; 0 means all, which is the default. */
  limit?: number;
  /** `text` is by document, then offset, and is the default. `suffix` is by what follows each occurrence. */
  order?: 'text' | 'suffix';
}

export interface SliceOptions {
  /** The document that the offsets count in. A tree of one document needs none. */
  document?: number;
}
