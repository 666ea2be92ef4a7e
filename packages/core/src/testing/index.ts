export { naiveArrays, naiveChildTable, naiveLcp, naiveSuffixArray } from './oracles.ts';
export { AWKWARD_SYMBOLS, arbitraryDocuments, everyText, joinDocuments } from './texts.ts';
