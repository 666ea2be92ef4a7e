import { SuffixmillError } from '@suffixmill/core';
import type { ByteRange, Source } from '@suffixmill/corpus';
import { keys, type S3Input, type Store, s3Sources } from '@suffixmill/store';

/** An input that was copied to the store. Small files share a pack, since a write apiece would be slow. */
export interface PackedInput extends Omit<Source, 'open'>, ByteRange {
  pack: number;
}

/** Where a worker finds an input. It is plain data. */
export type Input = PackedInput | S3Input;

/** A pack takes no further file once it is this large. */
const PACK_BYTES = 64 * 2 ** 20;
/** Small files are fetched this many bytes at a time, and not with a request each. */
const WINDOW_BYTES = 4 * 2 ** 20;

const packKey = (job: string, pack: number): string => keys.staging(job, 'inputs', String(pack));

/** A stream, and whether it counts as a file once it is stored. */
export interface Incoming extends Pick<Source, 'name' | 'inFolder'> {
  isPipe: boolean;
  open(): AsyncIterable<Uint8Array>;
}

/** Copies inputs to a job's staging area. */
export class Packer {
  readonly #store: Store;
  readonly #job: string;
  readonly #signal: AbortSignal | undefined;
  readonly #onBytes: (bytes: number) => void;
  #packs = 0;
  #bytes = 0;

  constructor(store: Store, job: string, signal: AbortSignal | undefined, onBytes: (bytes: number) => void) {
    this.#store = store;
    this.#job = job;
    this.#signal = signal;
    this.#onBytes = onBytes;
  }

  /** Reads each input to its end before it asks for the next. */
  async pack(incoming: AsyncIterable<Incoming> | Iterable<Incoming>): Promise<PackedInput[]> {
    const inputs: PackedInput[] = [];
    const rest = (async function* () {
      yield* incoming;
    })();
    const count = (bytes: number): void => {
      this.#bytes += bytes;
      this.#onBytes(this.#bytes);
    };
    let next = await rest.next();
    async function* fill(pack: number): AsyncIterable<Uint8Array> {
      for (let end = 0; !next.done && end < PACK_BYTES; next = await rest.next()) {
        const { name, inFolder, isPipe, open } = next.value;
        const start = end;
        for await (const chunk of open()) {
          yield chunk;
          end += chunk.length;
          count(chunk.length);
        }
        inputs.push({ name, inFolder, size: isPipe ? undefined : end - start, pack, start, end });
      }
    }
    while (!next.done) {
      const pack = this.#packs++;
      await this.#store.write(packKey(this.#job, pack), fill(pack), { signal: this.#signal });
    }
    return inputs;
  }
}

export function inputBytes(input: Input): number {
  return 'pack' in input ? input.end - input.start : input.size;
}

/** The sources that a local build would have had, with the same names and sizes. */
export function openInputs(store: Store, job: string, inputs: Input[]): Source[] {
  const remote = s3Sources(inputs.filter((input) => 'address' in input)).values();
  let window = { pack: -1, start: 0, bytes: Buffer.alloc(0) };

  async function* read(pack: number, start: number, end: number): AsyncIterable<Uint8Array> {
    if (start >= end) return;
    if (end - start > WINDOW_BYTES / 16) return yield* store.read(packKey(job, pack), { start, end });
    if (pack !== window.pack || start < window.start || end > window.start + window.bytes.length) {
      const chunks: Uint8Array[] = [];
      for await (const chunk of store.read(packKey(job, pack), { start, end: start + WINDOW_BYTES }))
        chunks.push(chunk);
      window = { pack, start, bytes: Buffer.concat(chunks) };
    }
    yield window.bytes.subarray(start - window.start, end - window.start);
  }

  return inputs.map((input): Source => {
    if ('address' in input) return remote.next().value as Source;
    const { pack, start, end, ...source } = input;
    async function* open(range = { start: 0, end: end - start }): AsyncIterable<Uint8Array> {
      let position = start + range.start;
      const stop = Math.min(end, start + range.end);
      for await (const chunk of read(pack, position, stop)) {
        position += chunk.length;
        yield chunk;
      }
      if (position >= stop) return;
      throw new SuffixmillError(
        'corrupt_index',
        `the store's copy of ${source.name} is cut short. Submit it again.`,
      );
    }
    return { ...source, open };
  });
}
