/** Writes a figure for a table. One that could not be measured is a dash. */
export type Unit = (value: number | undefined) => string;

function unit(write: (value: number) => string): Unit {
  return (value) => (value === undefined || Number.isNaN(value) ? '–' : write(value));
}

/** At least three significant digits, and never an exponent. */
function digits(value: number): string {
  const rounding = value >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return value.toLocaleString('en-US', rounding);
}

export const whole = unit((value) => Math.round(value).toLocaleString('en-US'));
export const times = unit((value) => `${digits(value)}×`);
export const percent = unit((value) => `${(100 * value).toFixed(1)}%`);
export const seconds = unit((value) => `${value.toFixed(value < 10 ? 2 : 1)} s`);
export const milliseconds = unit((value) => `${digits(value * 1e3)} ms`);
export const nanoseconds = unit((value) => `${digits(value * 1e9)} ns`);
export const bytes = unit((value) => `${digits(value)} B`);
export const megabytes = unit((value) => `${digits(value / 1e6)} MB`);

export function ratio(above: number | undefined, below: number | undefined): number | undefined {
  return above === undefined || below === undefined ? undefined : above / below;
}
