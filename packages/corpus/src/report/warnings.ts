export type WarningCode =
  | 'guessed_encoding'
  | 'stray_bytes'
  | 'guessed_field'
  | 'guessed_format'
  | 'skipped_title'
  | 'null_text'
  | 'lone_surrogate'
  | 'skipped_file'
  | 'skipped_record';

/** Something that was guessed or left out, however many times it happened. */
export interface ReadWarning {
  code: WarningCode;
  count: number;
  /** The first few cases, each with its place. */
  examples: string[];
}

const EXAMPLES_KEPT = 5;

/** Gathers warnings in bounded memory. */
export class Warnings {
  readonly #byCode = new Map<WarningCode, ReadWarning>();

  /** `example` may be a function, which is called only if there is room for what it says. */
  add(code: WarningCode, example: string | (() => string), count = 1): void {
    const warning = this.#entry(code);
    warning.count += count;
    if (warning.examples.length === EXAMPLES_KEPT) return;
    warning.examples.push(typeof example === 'string' ? example : example());
  }

  merge({ code, count, examples }: ReadWarning): void {
    const warning = this.#entry(code);
    warning.count += count;
    warning.examples = [...warning.examples, ...examples].slice(0, EXAMPLES_KEPT);
  }

  /** In a fixed order, which does not depend on how the input was cut into chunks or parts. */
  list(): ReadWarning[] {
    return structuredClone([...this.#byCode.values()]).sort((a, b) => (a.code < b.code ? -1 : 1));
  }

  #entry(code: WarningCode): ReadWarning {
    const warning = this.#byCode.get(code) ?? { code, count: 0, examples: [] };
    this.#byCode.set(code, warning);
    return warning;
  }
}

/** One list from several, given in input order. */
export function mergeWarnings(lists: readonly (readonly ReadWarning[])[]): ReadWarning[] {
  const merged = new Warnings();
  for (const warning of lists.flat()) merged.merge(warning);
  return merged.list();
}

const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count} ${count === 1 ? one : many}`;

const HEADLINES: Record<WarningCode, (count: number) => string> = {
  guessed_encoding: (n) => `guessed the encoding of ${counted(n, 'file')} (--encoding sets it)`,
  stray_bytes: (n) =>
    `read ${counted(n, 'byte that is', 'bytes that are')} not UTF-8 as Windows-1252 (--encoding sets another)`,
  guessed_field: (n) => `guessed the text field of ${counted(n, 'file')} (--field sets it)`,
  guessed_format: (n) => `guessed the format of ${counted(n, 'file')} (--format sets it)`,
  skipped_title: (n) => `left out ${counted(n, 'row')} above a table's header`,
  null_text: (n) => `kept ${counted(n, 'record')} whose text is null as empty`,
  lone_surrogate: (n) => `read half a surrogate pair as U+FFFD in ${counted(n, 'record')}`,
  skipped_file: (n) => `left out ${counted(n, 'file or folder', 'files or folders')}`,
  skipped_record: (n) => `left out ${counted(n, 'invalid record')}`,
};

/** A warning for people, on one line. It quotes names from the inputs, so a terminal must escape it. */
export function describeWarning({ code, count, examples }: ReadWarning): string {
  const more = count > examples.length && examples.length === EXAMPLES_KEPT ? '; and more' : '';
  return `${HEADLINES[code](count)}: ${examples.join('; ')}${more}.`;
}
