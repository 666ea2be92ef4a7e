/** The hot loops of a build, in AssemblyScript. src/pool/kernels.ts declares them to the coordinator. */

export { leadingType, takeCensus } from './classify';
export { surveyGroups } from './groups';
export { clearFlags, countBlock, placeInTurn, placeReserved, readBlock, reserve } from './induce';
export { findReaches, finishDeep, sampleReaches } from './lcp-deep';
export { compareNeighbours, markShallow } from './lcp-shallow';
export { fillLeap } from './leaps';
export { findNonSample, mergeGroups, mergeStripe, sortNonSample, writeRanks } from './merge';
export { chooseSplitters, copyBack, countDigits, distribute } from './partition';
export { mayShareName, nameAlike, numberItems, sortByPrefix } from './prefixes';
export { inheritNames, nameTriples } from './sample';
export { seedBuckets, seedDocumentEnds } from './seeds';
export * from './state';
export { encode, measure } from './stream';
export { largestSymbol, markBoundaries } from './text';
export { buildChunkTree, mendSpines, writeRoot } from './tree';
