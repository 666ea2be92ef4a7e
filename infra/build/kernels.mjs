import { join } from 'node:path';
import { SetupError } from '../setup/run.mjs';
import { dist, root } from './paths.mjs';

const SETTINGS = [
  ['--optimizeLevel', '3', '--shrinkLevel', '0', '--noAssert', '--runtime', 'stub'],
  ['--enable', 'simd,threads'],
  // It warns of mixing addresses with 32-bit integers, which are the same in 32-bit WebAssembly.
  ['--disableWarning', '201'],
  // The coordinator owns the memory, and lays all of it out itself.
  [
    '--importMemory',
    '--sharedMemory',
    '--noExportMemory',
    '--initialMemory',
    '1',
    '--maximumMemory',
    '65536',
  ],
].flat();

/** Compiles the engine's AssemblyScript to dist/kernels.wasm. */
export async function compileKernels() {
  const { main } = await import('assemblyscript/asc');
  const paths = [
    'packages/engine/kernels/index.ts',
    '--baseDir',
    root,
    '--outFile',
    join(dist, 'kernels.wasm'),
  ];
  // Function names cost a few hundred bytes, and make profiles readable.
  const { error, stderr } = await main([...paths, ...SETTINGS, '--debug']);
  if (error) throw new SetupError(`The kernels do not compile.\n${stderr}`);
}
