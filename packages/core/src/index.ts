export { buildChildTable } from './build/child-table.ts';
export { buildLcp } from './build/lcp.ts';
export { sortSuffixes } from './build/sais.ts';
export {
  type ErrorCode,
  type ErrorRecord,
  fromErrorRecord,
  SuffixmillError,
  toErrorRecord,
} from './errors.ts';
export { MAX_SYMBOLS, type Symbols, type SymbolWidth, symbolView } from './symbols.ts';
