import type { IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Busboy, type BusboyHeaders, type BusboyInstance } from '@fastify/busboy';
import { SuffixmillError } from '@suffixmill/core';
import type { Upload } from '@suffixmill/jobs';
import { Refusal } from './problems.ts';

export type Part = { field: string; value: string } | Upload;

/** How many parts may be parsed ahead of their reader. The parser would hold any number of small ones. */
const PARTS_AHEAD = 16;
const FIELD_BYTES = 4096;

/**
 * The parts of a `multipart/form-data` body, each as it arrives. A file must be read before the next part is.
 * A body that is cut short or too long fails the stream that is being read, so it never passes for a whole one.
 */
export async function* readParts(request: IncomingMessage, maxBytes: number): AsyncGenerator<Part> {
  if (Number(request.headers['content-length']) > maxBytes) throw tooLarge(maxBytes);
  const parser = createParser(request);
  let room: Promise<void> | undefined;
  let makeRoom = () => {};
  const parts = new Readable({ objectMode: true, highWaterMark: PARTS_AHEAD, read: () => makeRoom() });
  const add = (part: Part) => {
    if (!parts.push(part)) room ??= new Promise((resolve) => (makeRoom = resolve));
  };

  let newest: Readable | undefined;
  const fail = (error: unknown) => {
    const failure = error instanceof SuffixmillError ? error : malformed(error);
    for (const stream of [newest, parts]) stream?.destroy(failure);
  };
  parts.on('error', () => makeRoom());
  parser.on('file', (field, file, name) => {
    newest = file.on('error', fail);
    const origin = field === 'folder' || field === 'pipe' ? field : 'file';
    add({ name: name || field, origin, stream: failingClearly(file) });
  });
  parser.on('field', (field, value, _, isCut) => {
    if (isCut) fail(malformed(`the field "${field}" is too long for an option; send documents as files`));
    else add({ field, value });
  });

  async function* body(): AsyncGenerator<Buffer> {
    let bytes = 0;
    try {
      // The request must outlive a failure here, or the answer that explains it could not be sent.
      for await (const chunk of request.iterator({ destroyOnReturn: false })) {
        bytes += chunk.length;
        if (bytes > maxBytes) throw tooLarge(maxBytes);
        yield chunk;
        await room;
        room = undefined;
      }
    } finally {
      // Browsers read no answer until they have sent everything.
      request.resume();
    }
  }

  pipeline(body, parser).then(() => parts.push(null), fail);
  try {
    yield* parts;
  } finally {
    makeRoom();
    parser.destroy();
  }
}

function createParser(request: IncomingMessage): BusboyInstance {
  const headers = request.headers as BusboyHeaders;
  try {
    return new Busboy({ headers, preservePath: true, limits: { fieldSize: FIELD_BYTES } });
  } catch (error) {
    throw malformed(error);
  }
}

async function* failingClearly(file: Readable): AsyncGenerator<Uint8Array> {
  try {
    yield* file;
  } catch (error) {
    throw error instanceof SuffixmillError ? error : malformed(error);
  }
}

function malformed(cause: unknown): SuffixmillError {
  const reason = cause instanceof Error ? cause.message : cause;
  return new SuffixmillError('invalid_argument', `the upload cannot be read (${reason}). No job was queued.`);
}

function tooLarge(maxBytes: number): Refusal {
  const message = `the upload is larger than the server's limit of ${maxBytes} bytes (--max-upload).`;
  return new Refusal(413, 'limit_exceeded', `${message} Submit it with --redis and --store instead.`);
}
