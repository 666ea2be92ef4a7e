import { SuffixmillError } from '@suffixmill/core';
import { isLoopback } from './access/origins.ts';

/** What one client may ask of the server. Sizes are in bytes. */
export interface Limits {
  /** A JSON body, which is held whole. */
  maxBody: number;
  /** All the files of one upload, which are streamed. */
  maxUpload: number;
  /** Hits, documents, repeats or matches in one answer. */
  maxResults: number;
  /** Seconds from a question's arrival to its answer. */
  queryTimeout: number;
  /** Requests a second from one address. 0 means no limit. */
  rateLimit: number;
}

export interface ServerOptions extends Partial<Limits> {
  /** A folder, or `s3://BUCKET/PREFIX`. */
  store: string;
  redis: string;
  host?: string;
  /** 0 takes any free port. */
  port?: number;
  /** Allows everything. */
  token?: string;
  /** Allows whatever changes nothing. */
  readToken?: string;
}

export type Settings = Required<Omit<ServerOptions, 'token' | 'readToken'>> &
  Pick<ServerOptions, 'token' | 'readToken'>;

/** Fills in the defaults, and refuses settings that would leave the data open. */
export function settle(options: ServerOptions): Settings {
  const { store, redis, host = '127.0.0.1', port = 7700, token, readToken } = options;
  checkAccessOptions(options);
  const {
    maxBody = 16 * 2 ** 20,
    maxUpload = 64 * 2 ** 30,
    maxResults = 100_000,
    queryTimeout = 60,
    // On loopback every client has the same address, and is this machine's own user.
    rateLimit = isLoopback(host) ? 0 : 2000,
  } = options;
  const limits = { maxBody, maxUpload, maxResults, queryTimeout, rateLimit };
  return { store, redis, host, port, token, readToken, ...limits };
}

export function checkAccessOptions({ host, token, readToken }: Partial<ServerOptions>): void {
  if (token === undefined && host !== undefined && !isLoopback(host)) {
    throw invalid(
      `listening on "${host}" would open the server to other machines, so it needs a token.\n` +
        'Set SUFFIXMILL_TOKEN to a long random string, or leave --host out.',
    );
  }
  // An empty one is most often a variable that was meant to be filled in.
  if ([token, readToken].some((value) => value !== undefined && !/^[!-~]+$/.test(value))) {
    throw invalid(
      'a token must be printable ASCII with no spaces, and not empty. Try "openssl rand -hex 24".',
    );
  }
  if (readToken === undefined) return;
  if (token === undefined)
    throw invalid('a read-only token needs a full one beside it. Set SUFFIXMILL_TOKEN too.');
  if (token === readToken) throw invalid('the read-only token must differ from the full one.');
}

const invalid = (message: string) => new SuffixmillError('invalid_argument', message);
