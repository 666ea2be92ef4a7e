import { ZSTDDecoder } from 'zstddec/stream';
import type { Chunks } from '../bytes/chunks.ts';
import { CHUNK_BYTES } from '../sources/source.ts';
import { DamagedArchive } from './damaged-archive.ts';

/** The reference decoder's streaming calls, as zstddec compiles them to WebAssembly. */
interface Libzstd {
  memory: { buffer: ArrayBuffer };
  malloc(size: number): number;
  free(pointer: number): void;
  ZSTD_createDCtx(): number;
  ZSTD_freeDCtx(context: number): void;
  /** Returns 0 at the end of a frame, more within one, and a negated error code on failure. */
  ZSTD_decompressStream(context: number, output: number, input: number): number;
}

const WINDOW_TOO_LARGE = -16;
const CHECKSUM_WRONG = -22;

let libzstd: Libzstd;

/** zstddec's own loop cannot wait for input and ignores error codes, so we take only its module. */
class Loader extends ZSTDDecoder {
  override _init(result: Parameters<ZSTDDecoder['_init']>[0]): void {
    super._init(result);
    libzstd = result.instance.exports as unknown as Libzstd;
  }
}

/** A `ZSTD_inBuffer` or `ZSTD_outBuffer` (pointer, size, position), followed by its bytes. */
class StreamBuffer {
  readonly address = libzstd.malloc(12 + CHUNK_BYTES);

  /** Views are made afresh each time, since memory moves when it grows. */
  get fields(): Uint32Array {
    return new Uint32Array(libzstd.memory.buffer, this.address, 3);
  }

  get bytes(): Uint8Array {
    return new Uint8Array(libzstd.memory.buffer, this.address + 12, CHUNK_BYTES);
  }

  get position(): number {
    return this.fields[2];
  }

  reset(size: number): void {
    this.fields.set([this.address + 12, size, 0]);
  }
}

/** Unpacks any number of frames, and checks their checksums. */
export async function* unpack(packed: Chunks): Chunks {
  await new Loader().init();
  const context = libzstd.ZSTD_createDCtx();
  const [input, output] = [new StreamBuffer(), new StreamBuffer()];
  let status = 0;
  try {
    for await (const chunk of packed) {
      for (let at = 0; at < chunk.length; at += CHUNK_BYTES) {
        const piece = chunk.subarray(at, at + CHUNK_BYTES);
        input.bytes.set(piece);
        input.reset(piece.length);
        do {
          output.reset(CHUNK_BYTES);
          status = libzstd.ZSTD_decompressStream(context, output.address, input.address);
          if (status < 0) throw failure(status);
          if (output.position > 0) yield Buffer.from(output.bytes.subarray(0, output.position));
        } while (input.position < piece.length || (status > 0 && output.position === CHUNK_BYTES));
      }
    }
    if (status > 0) throw new DamagedArchive('is cut short');
  } finally {
    libzstd.ZSTD_freeDCtx(context);
    libzstd.free(input.address);
    libzstd.free(output.address);
  }
}

function failure(status: number): DamagedArchive {
  if (status === WINDOW_TOO_LARGE) {
    const remedy = 'Unpack it into standard input: zstd -dc --long=31 FILE | suffixmill index - --out DIR';
    return new DamagedArchive('needs a window of more than 128 MiB', remedy);
  }
  return new DamagedArchive(status === CHECKSUM_WRONG ? 'fails its checksum' : 'is damaged');
}
