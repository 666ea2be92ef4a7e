import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Checkout } from '../bench.ts';
import { run } from '../measure/processes.ts';

/** What a process took, from its start to its end. */
export interface Cost {
  seconds: number;
  cpuSeconds: number;
  peakBytes: number;
}

/** Debian's package for each program. */
const PROGRAMS = { gt: 'genometools', mummer: 'mummer', time: 'time', wrk: 'wrk' };

const DIVSUFSORT = ['libdivsufsort-dev', 'libdivsufsort3'];

const DRIVERS = {
  divsufsort: { compiler: 'cc', source: 'divsufsort.c', links: ['-ldivsufsort'], packages: DIVSUFSORT },
  sdsl: {
    compiler: 'c++',
    source: 'sdsl.cpp',
    links: ['-l:libsdsl.a', '-ldivsufsort', '-ldivsufsort64'],
    packages: ['libsdsl-dev', ...DIVSUFSORT],
  },
};

/** Other people's programs: those that are installed, or else Debian's, unpacked into the cache. */
export class Tools {
  readonly checkout: Checkout;
  readonly #cache: string;
  readonly #scratch: string;

  constructor(checkout: Checkout, cache: string, scratch: string) {
    this.checkout = checkout;
    this.#cache = cache;
    this.#scratch = scratch;
    for (const name of ['packages', 'drivers']) mkdirSync(join(cache, name), { recursive: true });
  }

  /** The folder that stands for `/` to these packages. */
  unpacked(...packages: string[]): string {
    const folder = join(this.#cache, 'packages', packages[0]);
    if (!existsSync(folder)) {
      console.error(`  unpacking Debian's ${packages[0]}`);
      this.checkout.unpack(packages, folder);
    }
    return folder;
  }

  /** The words that start a program. */
  program(name: keyof typeof PROGRAMS): string[] {
    const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
    const installed = onPath.find((path) => existsSync(path));
    if (installed) return [installed];
    const root = this.unpacked(PROGRAMS[name]);
    return ['env', `LD_LIBRARY_PATH=${machineFolders(root, 'lib').join(':')}`, join(root, 'usr/bin', name)];
  }

  driverSource(file: string): string {
    return join(this.checkout.root, 'apps/bench/drivers', file);
  }

  /** The path of a small program around a peer's library. It is compiled when its source is newer. */
  async driver(name: keyof typeof DRIVERS): Promise<string> {
    const { compiler, source, links, packages } = DRIVERS[name];
    const [from, to] = [this.driverSource(source), join(this.#cache, 'drivers', name)];
    if (existsSync(to) && statSync(to).mtimeMs > statSync(from).mtimeMs) return to;
    console.error(`  compiling ${source}`);
    await run([compiler, '--version']);
    const compile = [compiler, '-O3', '-DNDEBUG', '-march=native', from, '-o', `${to}.new`, ...links];
    await run(compile).catch(() => run([...compile, ...searchFlags(this.unpacked(...packages))]));
    renameSync(`${to}.new`, to);
    return to;
  }

  /** Runs a command in a new process. GNU time reads the kernel's count of its memory, threads and children too. */
  async time(command: string[]): Promise<{ cost: Cost; output: string }> {
    const usage = join(this.#scratch, 'usage');
    const timed = [...this.program('time'), '--format', '%U %S %M', '--output', usage, ...command];
    const started = performance.now();
    const output = await run(timed);
    const seconds = (performance.now() - started) / 1000;
    const [user, system, kibibytes] = readFileSync(usage, 'utf8').split(' ').map(Number);
    return { cost: { seconds, cpuSeconds: user + system, peakBytes: kibibytes * 1024 }, output };
  }

  /** Runs a file of `probes/` in a new process. A probe times itself, and prints one object. */
  async probe<Sample>(name: string, ...args: (string | number)[]): Promise<Sample & { peakBytes: number }> {
    const script = join(this.checkout.probes, `${name}.js`);
    const { cost, output } = await this.time([process.execPath, script, ...args.map(String)]);
    return { ...JSON.parse(output), peakBytes: cost.peakBytes };
  }
}

function searchFlags(root: string): string[] {
  const headers = [join(root, 'usr/include'), ...machineFolders(root, 'include')];
  const libraries = machineFolders(root, 'lib').flatMap((folder) => [`-L${folder}`, `-Wl,-rpath,${folder}`]);
  return [...headers.map((folder) => `-I${folder}`), ...libraries];
}

/** Such as usr/lib/x86_64-linux-gnu. */
function machineFolders(root: string, kind: 'lib' | 'include'): string[] {
  return [join(root, kind), join(root, 'usr', kind)]
    .filter((parent) => existsSync(parent))
    .flatMap((parent) => readdirSync(parent).map((name) => join(parent, name)))
    .filter((folder) => /-linux-[^/]*$/.test(folder));
}
