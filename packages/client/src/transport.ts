import { SuffixmillError } from '@suffixmill/core';
import type { Problem } from './types.ts';

export interface ClientOptions {
  /** Where the server is, such as `http://127.0.0.1:7700`. */
  url: string | URL;
  /** Sent as a bearer token. A page that the server itself serves can call `signIn` instead. */
  token?: string;
}

export interface Call {
  /** Default: GET, or POST if there is a body. */
  method?: 'POST' | 'DELETE';
  query?: Record<string, string | number | boolean | undefined>;
  headers?: Record<string, string | undefined>;
  json?: object;
  body?: AsyncIterable<Uint8Array>;
  signal?: AbortSignal;
}

/** Makes a path from a template, with each value as one segment whatever it holds. */
export function path(parts: TemplateStringsArray, ...values: string[]): string {
  // No escape keeps a URL from resolving these.
  const unusable = values.find((value) => /^\.{0,2}$/.test(value));
  if (unusable !== undefined)
    throw new SuffixmillError('invalid_argument', `"${unusable}" is not a name or an id.`);
  return String.raw(parts, ...values.map(encodeURIComponent));
}

/** Requests to one server. Every failure but an abort becomes a `SuffixmillError`. */
export class Transport {
  readonly #base: URL;
  readonly #token: string | undefined;

  constructor({ url, token }: ClientOptions) {
    this.#base = parseBase(String(url));
    if (token && !/^[!-~]+$/.test(token)) {
      throw new SuffixmillError('invalid_argument', 'a token is printable ASCII with no spaces.');
    }
    this.#token = token;
  }

  url(route: string, query: Call['query'] = {}): URL {
    const url = new URL(`.${route}`, this.#base);
    for (const [name, value] of given(query)) url.searchParams.set(name, value);
    return url;
  }

  headers(own: Call['headers']): [string, string][] {
    return given({ ...own, authorization: this.#token ? `Bearer ${this.#token}` : undefined });
  }

  /** Resolves once the headers of a successful answer have come. */
  async send(route: string, { method, query, headers, json, body, signal }: Call = {}): Promise<Response> {
    const request = {
      method: method ?? (json || body ? 'POST' : 'GET'),
      headers: this.headers({ 'content-type': json && 'application/json', ...headers }),
      body: body ? streamOf(body) : JSON.stringify(json),
      duplex: 'half' as const,
      // Node's fetch would keep the whole of an upload in memory, to send it again after a redirect.
      redirect: 'error' as const,
      signal,
    };
    const response = await this.#overNetwork(fetch(this.url(route, query), request), signal);
    if (response.ok) return response;
    throw this.refusal(response.status, await this.#overNetwork(response.text(), signal));
  }

  async json<Result>(route: string, call: Call = {}): Promise<Result> {
    const response = await this.send(route, call);
    const result = parseJson(await this.#overNetwork(response.text(), call.signal));
    if (result === undefined) throw this.refusal(response.status, '');
    return result as Result;
  }

  async *chunks(response: Response, signal?: AbortSignal): AsyncGenerator<Uint8Array> {
    if (!response.body) return;
    const reader = response.body.getReader();
    try {
      for (;;) {
        const { done, value } = await this.#overNetwork(reader.read(), signal);
        if (done) return;
        yield value;
      }
    } finally {
      // A stream that has failed has been reported above.
      await reader.cancel().catch(() => {});
    }
  }

  /** The error that an unsuccessful answer stands for. One that is not a problem came from some other program. */
  refusal(status: number, text: string): SuffixmillError {
    const { code, detail } = (parseJson(text) ?? {}) as Partial<Problem>;
    if (code && detail) return new SuffixmillError(code, detail);
    const message = `${this.#base} answered with status ${status}, and not as a suffixmill server does.`;
    return new SuffixmillError(status >= 500 ? 'unavailable' : 'invalid_argument', message);
  }

  unreachable(cause?: unknown): SuffixmillError {
    const reason = cause instanceof Error && cause.cause instanceof Error && cause.cause.message;
    const message = `cannot reach the server at ${this.#base}${reason ? ` (${reason})` : ''}. Is it running?`;
    return new SuffixmillError('unavailable', message, { cause });
  }

  async #overNetwork<Value>(work: Promise<Value>, signal?: AbortSignal): Promise<Value> {
    try {
      return await work;
    } catch (error) {
      signal?.throwIfAborted();
      throw this.unreachable(error);
    }
  }
}

function parseBase(url: string): URL {
  const base = URL.canParse(url) ? new URL(url.replace(/\/?$/, '/')) : undefined;
  if (base && /^https?:$/.test(base.protocol) && !base.username && !base.password) return base;
  throw new SuffixmillError(
    'invalid_argument',
    "the server's address must be like http://HOST:PORT, with no user or password in it.",
  );
}

function given(values: NonNullable<Call['query']>): [string, string][] {
  return Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [[name, `${value}`]]));
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function streamOf(chunks: AsyncIterable<Uint8Array>): ReadableStream<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await iterator.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: async () => void (await iterator.return?.()),
  });
}
