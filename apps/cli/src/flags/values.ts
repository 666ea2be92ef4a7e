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
