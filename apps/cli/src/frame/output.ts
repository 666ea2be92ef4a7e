import type { ErrorRecord } from '@suffixmill/core';
import { errorColour } from '../terminal/colour.ts';
import { harmlessLines } from '../terminal/harmless.ts';
import type { Progress } from '../terminal/progress.ts';

/** Text for people: one line, or several. */
export type Lines = string | Iterable<string>;

/** A result that may be too long to hold: `{ ...head, [field]: [...items], ...tail() }`. */
export interface Listing<Item> {
  head?: object;
  field: string;
  items: Iterable<Item> | AsyncIterable<Item>;
  /** Fields that are known only after the last item. */
  tail?(): object;
  /** For people: what stands above the items, each item, and what stands below `shown` of them. */
  header?: Lines;
  line(item: Item): Lines;
  footer?(shown: number): Lines | undefined;
}

/** Whoever read our output has gone, as `head` does. That is not a failure. */
export class ClosedPipe extends Error {}

const FLUSH_LENGTH = 1 << 16;

/** Standard output holds the result, as one JSON object or for people. All else goes to standard error. */
export class Output {
  /** Whether `--json` was given. */
  json = false;
  readonly #progress: Progress;
  #pending = '';
  #jsonState: 'unwritten' | 'in-list' | 'written' = 'unwritten';

  constructor(progress: Progress) {
    this.#progress = progress;
  }

  /** Prints a command's one result. Bigints become decimal strings. */
  async result<Value extends object>(value: Value, forPeople: (value: Value) => Lines): Promise<void> {
    this.#pending += this.json ? `${toJson(value)}\n` : joinLines(forPeople(value));
    this.#jsonState = 'written';
    await this.#flush();
  }

  /** Prints a command's one result as its items come, no faster than they are read. */
  async list<Item>(listing: Listing<Item>): Promise<void> {
    await (this.json ? this.#listAsJson(listing) : this.#listForPeople(listing));
    await this.#flush();
  }

  /** Writes bytes that are themselves the result, as with `--out -`. */
  async raw(data: string | Uint8Array): Promise<void> {
    this.#progress.clear();
    await writeOut(data);
  }

  /** A remark on standard error. Control characters in it are made harmless. */
  note(message: string): void {
    this.#remark('', message);
  }

  warn(message: string): void {
    this.#remark(`${errorColour('yellow', 'warning:')} `, message);
  }

  /** Reports the failure that ends the command, and leaves standard output one whole JSON object. */
  async fail(error: ErrorRecord): Promise<void> {
    if (this.json && this.#jsonState === 'unwritten') this.#pending += `${toJson({ error })}\n`;
    if (this.#jsonState === 'in-list') this.#pending += `],"error":${toJson(error)}}\n`;
    // Standard output may be the very thing that failed.
    await this.#flush().catch(() => {});
    this.#remark(`${errorColour('red', 'suffixmill:')} `, error.message);
  }

  async #listAsJson<Item>({ head, field, items, tail }: Listing<Item>): Promise<void> {
    this.#pending += toJson({ ...head, [field]: [] }).slice(0, -']}'.length);
    this.#jsonState = 'in-list';
    let separator = '';
    await this.#each(items, (item) => {
      const text = separator + toJson(item);
      separator = ',';
      return text;
    });
    const rest = toJson(tail?.() ?? {}).slice(1);
    this.#pending += `]${rest === '}' ? '' : ','}${rest}\n`;
    this.#jsonState = 'written';
  }

  async #listForPeople<Item>({ header, items, line, footer }: Listing<Item>): Promise<void> {
    this.#pending += joinLines(header ?? []);
    const shown = await this.#each(items, (item) => joinLines(line(item)));
    this.#pending += joinLines(footer?.(shown) ?? []);
  }

  async #each<Item>(items: Listing<Item>['items'], format: (item: Item) => string): Promise<number> {
    const flushLength = process.stdout.isTTY ? 1 : FLUSH_LENGTH;
    let count = 0;
    for await (const item of items) {
      this.#pending += format(item);
      count++;
      if (this.#pending.length >= flushLength) await this.#flush();
    }
    return count;
  }

  async #flush(): Promise<void> {
    const text = this.#pending;
    this.#pending = '';
    if (text) await this.raw(text);
  }

  #remark(label: string, message: string): void {
    this.#progress.clear();
    process.stderr.write(`${label}${harmlessLines(message)}\n`);
  }
}

function toJson(value: unknown): string {
  return JSON.stringify(value, (_, field) => (typeof field === 'bigint' ? field.toString() : field));
}

function joinLines(lines: Lines): string {
  return typeof lines === 'string' ? `${lines}\n` : Array.from(lines, (line) => `${line}\n`).join('');
}

function writeOut(data: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(data, (error?: NodeJS.ErrnoException | null) => {
      if (error) reject(error.code === 'EPIPE' ? new ClosedPipe() : error);
      else resolve();
    });
  });
}
