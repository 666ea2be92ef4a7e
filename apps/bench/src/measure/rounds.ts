/** Takes one sample: an object whose numbers are measurements. */
export interface Contender<Sample extends object = object> {
  (): Promise<Sample>;
  isSlow?: boolean;
}

/** Contenders by name. One that could not be had is `undefined`. */
export type Field = Record<string, Contender | undefined>;

export type Medians<F extends Field> = {
  [Name in keyof F]: Awaited<ReturnType<NonNullable<F[Name]>>> | Extract<F[Name], undefined>;
};

/** Marks a contender that takes too long to run more than once. */
export function once<Sample extends object>(take: () => Promise<Sample>): Contender<Sample> {
  return Object.assign(() => take(), { isSlow: true });
}

/** Runs the contenders in turn, round after round, so that a slow spell of the machine falls on them all. */
export async function takeTurns(field: Field, rounds: number): Promise<Map<string, object[]>> {
  const samples = new Map<string, object[]>();
  for (let round = 0; round < rounds; round++) {
    for (const [name, take] of Object.entries(field)) {
      if (!take || (take.isSlow && round > 0)) continue;
      samples.set(name, [...(samples.get(name) ?? []), await take()]);
    }
  }
  return samples;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** The median of each number, however deep it lies. Anything else, such as an id, must be the same in all. */
export function medians<Sample>(samples: Sample[], name = 'the sample'): Sample {
  const [first] = samples;
  if (typeof first === 'number') return median(samples as number[]) as Sample;
  if (typeof first !== 'object' || first === null) {
    if (samples.every((sample) => sample === first)) return first;
    throw new Error(`${name} differs from run to run: ${samples.join(', ')}.`);
  }
  const column = (key: keyof Sample) => samples.map((sample) => sample[key]);
  const entries = Object.keys(first).map((key) => [key, medians(column(key as keyof Sample), key)]);
  return Object.fromEntries(entries);
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export function timed<Result>(work: () => Result): { result: Result; seconds: number } {
  const started = performance.now();
  const result = work();
  return { result, seconds: (performance.now() - started) / 1000 };
}
