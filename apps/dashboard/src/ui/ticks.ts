/** Round values from 0 to `most`, about `wanted` of them. `steps` lists the round distances, in rising order. */
export function ticksUpTo(most: number, wanted: number, steps: number[]): number[] {
  const step = steps.find((size) => size * wanted >= most) ?? most / wanted;
  return Array.from({ length: Math.floor(most / step) + 1 }, (_, place) => place * step);
}

/** A round number that reaches `value`, and whose half is round too. */
export function roundCeiling(value: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(value, 1)));
  return power * ([1, 2, 4, 6].find((factor) => factor * power >= value) ?? 10);
}
