import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { run } from '../setup/run.mjs';
import { cache, dist, root } from './paths.mjs';

const ENTRIES = ['index', 'core', 'client']
  .map((name) => `apps/library/src/${name}`)
  .filter((module) => existsSync(join(root, `${module}.ts`)));
const OUR_IMPORT = /(?<=from |import\()['"](?:@suffixmill\/(\w+)|(\.[^'"]*)\.ts)['"]/g;

/** Writes to dist/types/ the declarations that the public entries reach, and no others. */
export function writeDeclarations() {
  const emitted = join(cache, 'declarations');
  emit(emitted);
  const reached = new Set(ENTRIES);
  for (const module of reached) {
    // A consumer's compiler knows neither our package names nor our .ts files.
    const text = readFileSync(join(emitted, `${module}.d.ts`), 'utf8').replace(
      OUR_IMPORT,
      (_, name, path) => {
        const target = name ? `packages/${name}/src/index` : posix.join(posix.dirname(module), path);
        reached.add(target);
        return `'./${posix.relative(posix.dirname(module), target)}.js'`;
      },
    );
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
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: root,
      outDir: folder,
    },
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(settings));
  run(process.execPath, ['node_modules/typescript/bin/tsc', '--project', folder]);
}
