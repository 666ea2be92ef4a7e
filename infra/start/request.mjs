import { basename, join, resolve } from 'node:path';
import { root } from '../build/paths.mjs';

/** The project's own manual and source: real text, with real repeats, that every checkout has. */
const SAMPLE = {
  name: 'sample',
  folder: root,
  inputs: ['docs', 'packages', 'apps', '--format', 'text', '--include', '*.md', '--include', '*.ts'],
  pattern: 'suffix tree',
};

/** The flags that belong to `up`. Each takes a value. All other words go to `submit`. */
const UP_FLAG =
  /^--(data|host|port|redis|store|threads|memory|token|read-token|log-level|max-\w+|rate-limit|query-timeout)$/;

/** Sorts out `npm start -- [INPUT...] [FLAG...]`. */
export function readRequest(words) {
  const flags = {};
  const inputs = [];
  for (let i = 0; i < words.length; i++) {
    const [flag, ...value] = words[i].split('=');
    if (UP_FLAG.test(flag) || flag === '--name')
      flags[flag] = value.length > 0 ? value.join('=') : (words[++i] ?? '');
    else inputs.push(words[i]);
  }
  // npm runs us in the checkout, but paths mean what they meant where it was called.
  const folder = process.env.npm_lifecycle_event === 'start' ? (process.env.INIT_CWD ?? root) : process.cwd();
  const { '--name': name, ...up } = flags;
  const corpus = inputs.length > 0 ? { name: nameAfter(resolve(folder, inputs[0])), folder, inputs } : SAMPLE;
  return {
    corpus: { ...corpus, name: name ?? corpus.name },
    folder,
    up: { ...up, '--data': resolve(folder, up['--data'] ?? join(root, 'suffixmill-data')) },
    namesRedis: Boolean(up['--redis'] || process.env.SUFFIXMILL_REDIS),
  };
}

function nameAfter(path) {
  const [stem] = basename(path).split('.');
  return (
    (stem.match(/[A-Za-z0-9_]+/g) ?? [])
      .join('-')
      .replace(/^[_-]+/, '')
      .slice(0, 60) || 'corpus'
  );
}
