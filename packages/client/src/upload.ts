import type { Job, SubmitOptions, Upload } from '@suffixmill/jobs';
import type { Call, Transport } from './transport.ts';

type Uploads = AsyncIterable<Upload> | Iterable<Upload>;
type OnUpload = SubmitOptions['onUpload'];

/** Sends streams as a multipart body, and holds no more than a chunk of them at a time. */
export async function uploadStreams(
  transport: Transport,
  uploads: Uploads,
  call: Call,
  onUpload: OnUpload,
): Promise<Job> {
  const boundary = `suffixmill-${crypto.getRandomValues(new Uint32Array(4)).join('-')}`;
  let inputFailure: unknown;
  async function* body() {
    try {
      yield* multipartBody(uploads, boundary, onUpload);
    } catch (error) {
      inputFailure = error;
      throw error;
    }
  }
  const headers = { ...call.headers, 'content-type': `multipart/form-data; boundary=${boundary}` };
  try {
    return await transport.json<Job>('/v1/jobs', { ...call, headers, body: body() });
  } catch (error) {
    // fetch reports a file that cannot be read as a fault of the network.
    throw inputFailure ?? error;
  }
}

async function* multipartBody(uploads: Uploads, boundary: string, onUpload: OnUpload) {
  const encoder = new TextEncoder();
  let bytes = 0;
  for await (const { name, stream, origin = 'file' } of uploads) {
    const header = `content-disposition: form-data; name="${origin}"; filename*=UTF-8''${encodeFileName(name)}`;
    yield encoder.encode(`--${boundary}\r\n${header}\r\n\r\n`);
    for await (const chunk of stream) {
      // A source may use its buffer again while fetch still holds this chunk.
      yield new Uint8Array(chunk);
      bytes += chunk.length;
      onUpload?.({ bytes, total: null });
    }
    yield encoder.encode('\r\n');
  }
  yield encoder.encode(`--${boundary}--\r\n`);
}

/**
 * Documents are named after their file, and only this encoding (RFC 8187) carries a name unchanged. A line break
 * is the exception: no parser takes one, so it stays escaped, as a browser leaves it.
 */
function encodeFileName(name: string): string {
  const oneLine = name.replace(/[\r\n]/g, encodeURIComponent);
  return encodeURIComponent(oneLine).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
}

/** The part of it that we use: this package is compiled without the DOM's types. */
declare const XMLHttpRequest:
  | undefined
  | (new () => {
      status: number;
      responseText: string;
      upload: { onprogress(event: { loaded: number; total: number }): void };
      onloadend(): void;
      open(method: string, url: URL): void;
      setRequestHeader(name: string, value: string): void;
      send(body: FormData): void;
      abort(): void;
    });

/** A browser's fetch can neither stream a body over HTTP/1.1 nor tell how much of one it has sent. */
export async function uploadFiles(
  transport: Transport,
  files: File[],
  call: Call,
  onUpload: OnUpload,
): Promise<Job> {
  if (typeof XMLHttpRequest === 'undefined') {
    const uploads = files.map((file) => ({ name: file.name, stream: file.stream() }));
    return uploadStreams(transport, uploads, call, onUpload);
  }
  call.signal?.throwIfAborted();
  const form = new FormData();
  for (const file of files) form.append('file', file, file.name);
  const request = new XMLHttpRequest();
  request.open('POST', transport.url('/v1/jobs', call.query));
  for (const [name, value] of transport.headers(call.headers)) request.setRequestHeader(name, value);
  request.upload.onprogress = ({ loaded, total }) => onUpload?.({ bytes: loaded, total });
  call.signal?.addEventListener('abort', () => request.abort(), { once: true });
  await new Promise<void>((resolve) => {
    request.onloadend = resolve;
    request.send(form);
  });
  call.signal?.throwIfAborted();
  if (request.status === 202) return JSON.parse(request.responseText);
  throw request.status === 0
    ? transport.unreachable()
    : transport.refusal(request.status, request.responseText);
}
