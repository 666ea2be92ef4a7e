const whole = new Intl.NumberFormat('en');
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });
const moment = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'medium' });

const BYTE_UNITS = ['B', 'KiB', 'MiB', 'GiB', 'TiB'];
const DAY = 86_400;

export const formatCount = (count: number): string => whole.format(count);

export const formatCompact = (count: number): string => compact.format(count);

export const formatRate = (symbolsPerSecond: number): string => `${formatCompact(symbolsPerSecond)} sym/s`;

export const formatMoment = (time: string): string => moment.format(new Date(time));

export const plural = (count: number, one: string, many = `${one}s`): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`;

export function formatBytes(bytes: number): string {
  let power = 0;
  while (bytes >= 1024 ** (power + 1) && power < BYTE_UNITS.length - 1) power++;
  const amount = bytes / 1024 ** power;
  return `${amount.toFixed(power === 0 || amount >= 100 ? 0 : 1)} ${BYTE_UNITS[power]}`;
}

/** Never rounds a part up to the whole, nor down to nothing. */
export function formatShare(share: number): string {
  if (share > 0 && share < 0.01) return '<1%';
  return `${share < 1 ? Math.min(Math.round(share * 100), 99) : 100}%`;
}

export function formatDuration(seconds: number): string {
  if (seconds < 0.9995) return `${Math.round(seconds * 1000)} ms`;
  if (seconds < 59.95) return `${Number(seconds.toFixed(1))} s`;
  const rounded = Math.round(seconds);
  if (rounded < 3600) return inTwoUnits(rounded, 60, 'min', 's');
  if (rounded < DAY) return inTwoUnits(Math.round(rounded / 60), 60, 'h', 'min');
  return inTwoUnits(Math.round(rounded / 3600), 24, 'd', 'h');
}

function inTwoUnits(amount: number, ratio: number, large: string, small: string): string {
  const rest = amount % ratio;
  return `${Math.floor(amount / ratio)} ${large}${rest > 0 ? ` ${rest} ${small}` : ''}`;
}

export function formatAge(seconds: number): string {
  if (seconds < 60) return 'just now';
  if (seconds < 3600) return `${Math.floor(seconds / 60)} min ago`;
  if (seconds < DAY) return `${Math.floor(seconds / 3600)} h ago`;
  return `${plural(Math.floor(seconds / DAY), 'day')} ago`;
}
