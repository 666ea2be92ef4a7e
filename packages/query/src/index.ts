export type { Index } from './local-index.ts';
export { addToSummary, emptySummary } from './match/summary.ts';
export { findIndexFiles, openIndex, openIndexFiles } from './open-index.ts';
export type { IndexFiles } from './opened-index.ts';
export { deliver } from './scan/dedup/deliver.ts';
export { typedPattern } from './text/typed-pattern.ts';
export { decodeBytes, encodeBytes, wholeCharacters } from './text/utf8.ts';
export type * from './types.ts';
