import { type Field, type Medians, medians, takeTurns } from '../measure/rounds.ts';
import { megabytes, type Unit } from './units.ts';

/** A row's cells, by the headings of their columns. */
export type Row = Record<string, string>;

export interface Table {
  title: string;
  rows: Row[];
}

export interface Target {
  what: string;
  measured: string;
  target: string;
  verdict: 'met' | 'missed' | 'not measured';
}

/** One bar of the chart. */
export interface Bar {
  panel: string;
  group: string;
  name: string;
  seconds: number;
}

export interface Findings {
  tables: Table[];
  targets: Target[];
  bars: Bar[];
  /** Why each peer that is missing could not be had. */
  missing: Record<string, string>;
  /** Every run behind the medians, by contest and contender. */
  samples: Record<string, Record<string, object[]>>;
}

export const OUR_NAME = 'suffixmill';

/** Collects what one suite finds. */
export class Report {
  readonly findings: Findings = { tables: [], targets: [], bars: [], missing: {}, samples: {} };
  /** The checks that failed. */
  readonly wrong: string[] = [];
  readonly runs: number;

  constructor(runs: number) {
    this.runs = runs;
  }

  /** Runs the contenders in turn, keeps every sample, and gives each one's medians. */
  async contest<F extends Field>(name: string, field: F, rounds = this.runs): Promise<Medians<F>> {
    console.error(`  ${name}`);
    const samples = await takeTurns(field, rounds);
    this.findings.samples[name] = Object.fromEntries(samples);
    return Object.fromEntries([...samples].map(([who, taken]) => [who, medians(taken)])) as Medians<F>;
  }

  /** Gets a peer, or else notes that it is missing. */
  async optional<T>(peer: string, provide: () => T | Promise<T>): Promise<T | undefined> {
    if (peer in this.findings.missing) return undefined;
    try {
      return await provide();
    } catch (error) {
      this.findings.missing[peer] = (error as Error).message;
      return undefined;
    }
  }

  /** Adds a row to the table of that title, which its first row starts. */
  row(title: string, row: Row): void {
    const table = this.findings.tables.find((earlier) => earlier.title === title);
    if (table) table.rows.push(row);
    else this.findings.tables.push({ title, rows: [row] });
  }

  bar(bar: Bar): void {
    this.findings.bars.push(bar);
  }

  atMost(what: string, value: number | undefined, limit: number, unit: Unit): void {
    this.#hold(what, unit(value), `at most ${unit(limit)}`, value === undefined ? value : value <= limit);
  }

  atLeast(what: string, value: number | undefined, limit: number, unit: Unit): void {
    this.#hold(what, unit(value), `at least ${unit(limit)}`, value === undefined ? value : value >= limit);
  }

  /** A build may take 16 bytes for each symbol of one shard, and 150 MB. */
  withinMemory(what: string, peakBytes: number, shardSymbols: number): void {
    this.atMost(`${what}: peak memory`, peakBytes, 16 * shardSymbols + 150e6, megabytes);
  }

  /** A matter of right and wrong. If it does not hold, the suite goes on, and fails at its end. */
  check(what: string, holds: boolean | undefined): void {
    if (holds === false) this.wrong.push(what);
    this.#hold(what, holds === undefined ? '–' : holds ? 'yes' : 'no', 'yes', holds);
  }

  #hold(what: string, measured: string, target: string, isMet: boolean | undefined): void {
    const verdict = isMet === undefined ? 'not measured' : isMet ? 'met' : 'missed';
    this.findings.targets.push({ what, measured, target, verdict });
  }
}
