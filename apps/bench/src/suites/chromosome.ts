import { type Suite, THREADS } from '../bench.ts';
import { once } from '../measure/rounds.ts';
import { checkSuffixArray } from '../measure/sorters.ts';
import { RAW } from '../measure/suffixmill.ts';
import type { EngineSample } from '../probes/engine.ts';
import { buildCells } from '../report/builds.ts';
import { percent, seconds, whole } from '../report/units.ts';

export const chromosome: Suite = {
  name: 'chromosome',
  about: 'one document of 250 million symbols',
  gigabytes: 5,
  async run(bench) {
    const { corpora, ours, tools, report } = bench;
    const file = await corpora.file('chromosome');
    // The command does not tell which path a build took, so the engine is asked as well.
    const { build, engine } = await report.contest('chromosome', {
      build: once(() => ours.index(file, ...RAW)),
      engine: once(() => tools.probe<EngineSample>('engine', file, THREADS, 1)),
    });
    report.row('The build', buildCells(build));
    report.check('chromosome: takes the parallel path', engine.algorithm === 'dc3' && engine.steps > 0);
    report.withinMemory('chromosome', build.peakBytes, build.symbols);
    const theirs = await checkSuffixArray(bench, file);
    report.row('The engine', {
      algorithm: engine.algorithm,
      tasks: whole(engine.tasks),
      'threads busy': percent(engine.workSeconds / engine.seconds / THREADS),
      sort: seconds(engine.phases.sort),
      libdivsufsort: seconds(theirs?.seconds),
    });
  },
};
