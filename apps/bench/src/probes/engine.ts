/** engine FILE THREADS BUILDS: builds a file's tree that many times in one engine, and describes the last build. */
import { readFileSync } from 'node:fs';
import { type Algorithm, type BuildPhase, Engine } from '@suffixmill/engine';
import { sum } from '../measure/rounds.ts';
import { replay, type SerialTime, type Step, serialTime } from '../measure/schedule.ts';

export interface EngineSample {
  algorithm: Algorithm;
  seconds: number;
  phases: Record<BuildPhase, number>;
  steps: number;
  tasks: number;
  /** The time in tasks, of all threads together. */
  workSeconds: number;
  serial: SerialTime;
  /** Seconds, by the number of threads. */
  projected: Record<number, number>;
}

async function build(engine: Engine, text: Uint8Array): Promise<EngineSample> {
  const recorded: (Step & { middle: number })[] = [];
  const now = (): number => performance.now() / 1000;
  const { algorithm, seconds: phases } = await engine.build({
    width: 1,
    documentEnds: Uint32Array.of(text.length),
    load: (memory) => memory.set(text),
    onStep: (step) => recorded.push({ ...step, middle: now() - step.seconds / 2 }),
  });
  const seconds = sum(Object.values(phases));
  // A step that comes before the first phase's clock is started belongs to none of the three.
  const started = now() - seconds;
  const steps = recorded.filter(({ middle }) => middle >= started);
  const schedule = { threads: engine.threads, seconds, steps };
  return {
    algorithm,
    seconds,
    phases,
    steps: steps.length,
    tasks: sum(steps.map(({ taskSeconds }) => taskSeconds.length)),
    workSeconds: sum(steps.map(({ taskSeconds }) => sum(taskSeconds))),
    serial: serialTime(schedule),
    projected: Object.fromEntries([8, 16, 64].map((threads) => [threads, replay(schedule, threads)])),
  };
}

const [file, threads, builds] = process.argv.slice(2);
const text = readFileSync(file);
const engine = new Engine({ threads: Number(threads) });
for (let earlier = 1; earlier < Number(builds); earlier++) await build(engine, text);
console.log(JSON.stringify(await build(engine, text)));
await engine.close();
