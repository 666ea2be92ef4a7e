const CODES = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  magenta: [35, 39],
  cyan: [36, 39],
} as const;

export type Style = keyof typeof CODES;

function wantsColour(stream: NodeJS.WriteStream): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (FORCE_COLOR) return FORCE_COLOR !== '0';
  return stream.isTTY === true && !NO_COLOR && TERM !== 'dumb';
}

function painter(stream: NodeJS.WriteStream): (style: Style, text: string) => string {
  if (!wantsColour(stream)) return (_, text) => text;
  return (style, text) => `\x1b[${CODES[style][0]}m${text}\x1b[${CODES[style][1]}m`;
}

/** Whether standard output shows colour. Where it does not, mark what matters in some other way. */
export const hasColour = wantsColour(process.stdout);

/** Styles text for standard output. */
export const colour = painter(process.stdout);

/** Styles text for standard error. */
export const errorColour = painter(process.stderr);
