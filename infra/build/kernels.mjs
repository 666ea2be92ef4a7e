import { join } from 'node:path';
import { SetupError } from '../setup/run.mjs';
import { dist, root } from './paths.mjs';

const SETTINGS = [
  ['--optimizeLevel', '3', '--shrinkLevel', '0', '--noAssert', '--runtime', 'stub'],
  ['--enable', 'simd,threads'],
  // It warns of mixing addresses with 32-bit integers, which are the same in 32-bit WebAssembly.
  ['--disableWarning', '201'],
  // Function names cost a few hundred bytes, and make profiles readable.
  ['--debug'],
].flat();

/** The engine's coordinator owns the memory, and lays all of it out itself. */
const SHARED_MEMORY =
  '--importMemory --sharedMemory --noExportMemory --initialMemory 1 --maximumMemory 65536'.split(' ');

const MODULES = [
  { source: 'packages/engine/kernels/index.ts', file: 'kernels.wasm', settings: SHARED_MEMORY },
  { source: 'packages/format/kernels/index.ts', file: 'format.wasm', settings: [] },
];

/** Compiles each folder of AssemblyScript to a WebAssembly file in dist/. */
export async function compileKernels() {
  const { main } = await import('assemblyscript/asc');
  for (const { source, file, settings } of MODULES) {
    const paths = [source, '--baseDir', root, '--outFile', join(dist, file)];
    const { error, stderr } = await main([...paths, ...SETTINGS, ...settings]);
    if (error) throw new SetupError(`${source} does not compile.\n${stderr}`);
  }
}
