import { createReadStream, existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { finished } from 'node:stream/promises';
import { gunzipSync } from 'node:zlib';
import { run } from '../measure/processes.ts';
import { asFasta, asJsonLines, asLines, cut, tokenize } from './reshape.ts';
import { chromosome, fibonacci, randomBytes } from './synthetic.ts';
import type { Tools } from './tools.ts';

/** With `--quick`, every size is divided by this. */
export const QUICK_DIVISOR = 80;

export type CorpusName =
  | 'english'
  | 'dna'
  | 'source'
  | 'source-large'
  | 'fibonacci'
  | 'one-byte'
  | 'random'
  | 'copies'
  | 'chromosome'
  | 'tokens'
  | 'dna.fasta'
  | 'short-lines'
  | 'copies.jsonl'
  | 'english.jsonl'
  | 'source.jsonl'
  | 'source-medium.jsonl'
  | 'source-large.jsonl'
  | 'records.jsonl'
  | 'huge.jsonl';

/** `huge.jsonl` holds `source-large` this many times over. */
export const HUGE_COPIES = 6;

/** The bytes of text in an average document. */
export const DOCUMENT_BYTES = { short: 40, article: 2000, file: 25_000 };

/** The benchmark's inputs. Each is made on first use, always the same, and kept in the cache. */
export class Corpora {
  readonly #tools: Tools;
  readonly #folder: string;
  readonly #divisor: number;

  constructor(tools: Tools, cache: string, quick: boolean) {
    this.#tools = tools;
    this.#folder = join(cache, quick ? 'corpora-quick' : 'corpora');
    this.#divisor = quick ? QUICK_DIVISOR : 1;
    mkdirSync(this.#folder, { recursive: true });
  }

  scaled(fullSize: number): number {
    return Math.ceil(fullSize / this.#divisor);
  }

  /** The path of a corpus. It has just been read, so no contender is the one who waits for the disk. */
  async file(name: CorpusName): Promise<string> {
    const path = join(this.#folder, name);
    if (!existsSync(path)) {
      console.error(`  making ${name}`);
      await writeFile(`${path}.new`, await this.#make(name), { flush: true });
      renameSync(`${path}.new`, path);
    }
    await finished(createReadStream(path, { highWaterMark: 2 ** 20 }).resume());
    return path;
  }

  async bytes(name: CorpusName): Promise<Buffer> {
    return readFileSync(await this.file(name));
  }

  /** The FASTA of each of Ragout's reference genomes, by a name such as `E.Coli/DH1`. */
  genomes(): Map<string, string> {
    const examples = join(this.#tools.unpacked('ragout-examples'), 'usr/share/doc/ragout/examples');
    const genomes = new Map<string, string>();
    for (const file of readdirSync(examples, { recursive: true, encoding: 'utf8' }).sort()) {
      const [, species, strain] = /^(.+)\/references\/(.+)\.fasta\.gz$/.exec(file) ?? [];
      if (strain) genomes.set(`${species}/${strain}`, `${gunzipSync(readFileSync(join(examples, file)))}`);
    }
    return genomes;
  }

  async #make(name: CorpusName): Promise<Uint8Array | Iterable<string>> {
    const usual = this.scaled(40e6);
    const { short, article, file } = DOCUMENT_BYTES;
    switch (name) {
      case 'english':
        return this.#dictionary().subarray(0, usual);
      case 'dna': {
        const letters = [...this.genomes().values()].join('\n').replace(/^>.*|\s/gm, '');
        return Buffer.from(letters.slice(0, this.scaled(50e6)));
      }
      case 'source':
        return (await this.bytes('source-large')).subarray(0, this.scaled(50e6));
      case 'source-large':
        return this.#kernelSource(this.scaled(500e6));
      case 'fibonacci':
        return fibonacci(usual);
      case 'one-byte':
        return Buffer.alloc(usual, 'a');
      case 'random':
        return randomBytes(usual);
      case 'copies':
        return Buffer.alloc(usual, await this.#copiedDocument());
      case 'chromosome':
        return chromosome(this.scaled(250e6));
      case 'tokens':
        return new Uint8Array(tokenize((await this.bytes('english')).toString('latin1')).buffer);
      case 'dna.fasta':
        return asFasta('dna', await this.bytes('dna'));
      case 'short-lines':
        return asLines(cut(await this.bytes('english'), this.scaled(1e6)));
      case 'copies.jsonl':
        return asJsonLines(new Array(1000).fill(`${await this.#copiedDocument()}`));
      case 'english.jsonl':
        return asJsonLines(await this.#documents('english', article));
      case 'source.jsonl':
        return asJsonLines(await this.#documents('source', file));
      case 'source-medium.jsonl': {
        const text = (await this.bytes('source-large')).subarray(0, this.scaled(160e6));
        return asJsonLines(cut(text, text.length / file));
      }
      case 'source-large.jsonl':
        return asJsonLines(await this.#documents('source-large', file));
      case 'records.jsonl': {
        const records = this.scaled(5e6);
        return asJsonLines(cut((await this.bytes('source-large')).subarray(0, records * short), records));
      }
      case 'huge.jsonl': {
        const copies = Array.from({ length: HUGE_COPIES });
        const text = await this.bytes('source-large');
        return asJsonLines(...copies.map(() => cut(text, text.length / file)));
      }
    }
  }

  async #documents(name: CorpusName, averageBytes: number): Promise<Iterable<string>> {
    const text = await this.bytes(name);
    return cut(text, Math.round(text.length / averageBytes));
  }

  async #copiedDocument(): Promise<Buffer> {
    const middle = this.scaled(20e6);
    return (await this.bytes('english')).subarray(middle, middle + this.scaled(40_000));
  }

  #dictionary(): Buffer {
    return gunzipSync(
      readFileSync(join(this.#tools.unpacked('dict-gcide'), 'usr/share/dictd/gcide.dict.dz')),
    );
  }

  /** The .c and .h files of Linux, joined in the order of the archive. */
  async #kernelSource(bytes: number): Promise<Buffer> {
    const archive = join(this.#tools.unpacked('linux-source-6.1'), 'usr/src/linux-source-6.1.tar.xz');
    const joined = join(this.#folder, 'source-large.new');
    const script = `tar -xJOf "$1" --wildcards '*.c' '*.h' | head -c ${bytes} > "$2"`;
    await run(['sh', '-c', script, 'sh', archive, joined]);
    const text = readFileSync(joined);
    if (text.length === bytes) return text;
    throw new Error(`${archive} gave ${text.length} bytes of ${bytes}. Unpacking it needs GNU tar and xz.`);
  }
}
