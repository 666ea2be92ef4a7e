import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test } from 'vitest';
import manifest from '../../package.json';
import { expectAsPromised } from './promises.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));
const entries = Object.entries(manifest.exports).filter(([, target]) => target.types);

const withoutComments = (file) => readFileSync(file, 'utf8').replace(/\/\*\*[\s\S]*?\*\//g, '');

test('each entry point exports what was promised', async () => {
  const facts = [];
  for (const [subpath, target] of entries) {
    const entry = join(manifest.name, subpath);
    const values = await import(join(root, target.default));
    for (const [name, value] of Object.entries(values)) facts.push(`${entry}: ${typeof value} ${name}`);
    for (const [, list] of withoutComments(join(root, target.types)).matchAll(
      /export (?:type )?\{([^}]*)\}/g,
    )) {
      const names = list.match(/\w+(?=\s*(,|$))/g) ?? [];
      facts.push(...names.filter((name) => !(name in values)).map((name) => `${entry}: type ${name}`));
    }
  }
  expectAsPromised('exports', facts);
});

/** Each line of each declaration, behind the names of those that enclose it. Which file it is in is no promise. */
function* declaredLines(source) {
  const enclosing = [];
  const joined = source.replace(/\s*\n\s*(?=[|'])/g, ' ');
  for (const line of joined.split('\n').map((text) => text.trim().replace(/^(export |declare )+|;$/g, ''))) {
    if (/^(import |(type )?\{|#private|$)/.test(line)) continue;
    if (line.startsWith('}')) {
      const closed = enclosing.pop();
      if (line !== '}') yield [...enclosing, closed, line].join(' > ');
    } else {
      yield [...enclosing, line].join(' > ');
    }
    if (line.endsWith('{'))
      enclosing.push(/^(?:(?:interface|class|type|function|static|readonly) )*(\w*)/.exec(line)[1]);
  }
}

test('each signature, field and error code is declared as promised', () => {
  const types = join(root, 'dist/types');
  const files = readdirSync(types, { recursive: true }).filter((file) => file.endsWith('.d.ts'));
  expectAsPromised(
    'declarations',
    files.flatMap((file) => [...declaredLines(withoutComments(join(types, file)))]),
  );
});
