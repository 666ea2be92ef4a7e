import type { Suite } from '../bench.ts';
import { build } from './build.ts';
import { chromosome } from './chromosome.ts';
import { core } from './core.ts';
import { faults } from './faults.ts';
import { genomes } from './genomes.ts';
import { http } from './http.ts';
import { hugeFile } from './huge-file.ts';
import { queries } from './queries.ts';
import { records } from './records.ts';
import { scale } from './scale.ts';
import { shapes } from './shapes.ts';
import { sort } from './sort.ts';
import { threads } from './threads.ts';
import { workers } from './workers.ts';

/** In running order. The two that take the most memory and disk come last. */
export const SUITES: Suite[] = [
  sort,
  build,
  shapes,
  threads,
  scale,
  records,
  core,
  queries,
  genomes,
  workers,
  faults,
  http,
  chromosome,
  hugeFile,
];
