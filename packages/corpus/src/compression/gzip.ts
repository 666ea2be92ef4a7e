import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import type { Chunks } from '../bytes/chunks.ts';
import { CHUNK_BYTES } from '../sources/source.ts';
import { DamagedArchive } from './damaged-archive.ts';

/** Unpacks any number of members, on one of Node's own threads, while the last chunk is parsed. */
export async function* unpack(packed: Chunks): Chunks {
  const gunzip = createGunzip({ chunkSize: CHUNK_BYTES });
  // zlib takes a zero after a member for padding, and ignores whatever follows.
  let dataEnd = 0;
  async function* watched(): Chunks {
    let offset = 0;
    for await (const chunk of packed) {
      const last = chunk.findLastIndex((byte) => byte !== 0);
      if (last >= 0) dataEnd = offset + last + 1;
      offset += chunk.length;
      // zlib may still be at work on it when the next is read.
      yield Buffer.from(chunk);
    }
  }
  const feeding = pipeline(watched, gunzip);
  feeding.catch(() => {}); // The same error ends the loop below.
  try {
    yield* gunzip.iterator({ destroyOnReturn: false });
    await feeding;
    if (dataEnd > gunzip.bytesWritten) throw new DamagedArchive('is followed by something else');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ERR_STREAM_PUSH_AFTER_EOF') throw new DamagedArchive('is followed by something else');
    if (!String(code).startsWith('Z_')) throw error;
    // What was unpacked before the damage still counts towards the line that the message names.
    for (let rest = gunzip.read(); rest; rest = gunzip.read()) yield rest;
    throw new DamagedArchive(code === 'Z_BUF_ERROR' ? 'is cut short' : `is damaged (${message})`);
  } finally {
    gunzip.destroy();
  }
}
