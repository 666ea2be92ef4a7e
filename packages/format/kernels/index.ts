/** The loops of the shard writer that touch every leaf. AssemblyScript, compiled to dist/format.wasm. */

export { leastPositions, leastPrevious, mapStretches } from './minima';
export { pack } from './pack';
