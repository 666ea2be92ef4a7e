import { InvalidArgumentError } from 'commander';

const SIZE = /^(\d+(?:\.\d+)?)(?:([KMGT])(?:i?B)?|B)?$/i;

/** `4096`, `64K`, `128M`, `1.5G`, in powers of 1024. */
export function parseSize(text: string): number {
  const [, digits, unit] = SIZE.exec(text) ?? [];
  const power = unit ? 'KMGT'.indexOf(unit.toUpperCase()) + 1 : 0;
  const bytes = Math.floor(Number(digits) * 1024 ** power);
  if (!Number.isSafeInteger(bytes) || bytes < 1) {
    throw new InvalidArgumentError('Write a size such as 4096, 64K, 128M or 2G.');
  }
  return bytes;
}

/** Makes a parser of the whole numbers from `least` to `most`. */
export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  const range = most === Number.MAX_SAFE_INTEGER ? `, ${least} or more` : ` from ${least} to ${most}`;
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Write a whole number${range}.`);
  };
}

/** 0, 1, 2 and so on. */
export const parseCount = wholeNumber(0);

/** 1, 2, 3 and so on. */
export const parsePositive = wholeNumber(1);

/** 0 asks for any free port. */
export const parsePort = wholeNumber(0, 65535);

/** For a flag that may be given several times. */
export function collect(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

const SECONDS_IN = { ms: 0.001, s: 1, m: 60, h: 3600, d: 86_400 };

/** `500ms`, `30s`, `5m`, `12h`, `7d`, or a number of seconds. Gives seconds. */
export function parseDuration(text: string): number {
  const [, digits, unit = 's'] = /^(\d+(?:\.\d+)?)(ms|s|m|h|d)?$/.exec(text) ?? [];
  if (!digits) throw new InvalidArgumentError('Write a time such as 500ms, 30s, 5m, 12h or 7d.');
  return Number(digits) * SECONDS_IN[unit as keyof typeof SECONDS_IN];
}

/** An `--out` file. Standard output is always `-`: by its path, the file behind it would be replaced. */
export function parseOutput(path: string): string {
  return path === '/dev/stdout' ? '-' : path;
}
