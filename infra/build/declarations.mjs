import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { run } from '../setup/run.mjs';
import { cache, dist, root } from './paths.mjs';
import { shakeDeclarations } from './shake-declarations.mjs';

const ENTRIES = ['index', 'core', 'client']
  .map((name) => `apps/library/src/${name}`)
  .filter((module) => existsSync(join(root, `${module}.ts`)));

/** Writes to dist/types/ the declarations that the public entries reach, and no others. */
export function writeDeclarations() {
  const emitted = join(cache, 'declarations');
  emit(emitted);
  const read = (module) => readFileSync(join(emitted, `${module}.d.ts`), 'utf8');
  for (const [module, text] of shakeDeclarations(ENTRIES, read)) {
    const file = join(dist, 'types', `${module}.d.ts`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  rmSync(emitted, { recursive: true });
}

function emit(folder) {
  const settings = {
    extends: join(root, 'tsconfig.base.json'),
    files: ENTRIES.map((module) => join(root, `${module}.ts`)),
    compilerOptions: {
      noEmit: false,
      // Checking is `npm run typecheck`'s job, and would more than double the time of this step.
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      stripInternal: true,
      rootDir: root,
      outDir: folder,
    },
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(settings));
  run(process.execPath, ['node_modules/typescript/bin/tsc', '--project', folder]);
}
