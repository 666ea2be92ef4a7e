import type { Suffixmill } from './measure/suffixmill.ts';
import type { Report } from './report/report.ts';
import type { Corpora } from './supplies/corpora.ts';
import type { Tools } from './supplies/tools.ts';

/** What the set-up script knows, and the benchmark needs. */
export interface Checkout {
  root: string;
  /** The folder of the bundled probes. */
  probes: string;
  /** The path of redis-server, if it could be had. */
  redis: string | undefined;
  /** Unpacks Debian's packages into a new folder, without root. */
  unpack(packages: string[], folder: string): void;
}

/** A suffix sorter that `--peer` adds. */
export interface Peer {
  name: string;
  command: string;
}

/** All that a suite works with. */
export interface Bench {
  /** An empty folder, which is removed when the suite ends. */
  scratch: string;
  quick: boolean;
  peers: Peer[];
  corpora: Corpora;
  tools: Tools;
  ours: Suffixmill;
  report: Report;
}

export interface Suite {
  name: string;
  about: string;
  /** The most disk that it takes at full size, with corpora that have yet to be made. */
  gigabytes: number;
  run(bench: Bench): Promise<void>;
}

/** Every target is stated for this many threads, so a larger machine uses no more. */
export const THREADS = 2;
