import { once } from 'node:events';
import { SuffixmillError } from '@suffixmill/core';
import { Redis, type RedisOptions } from 'ioredis';

const ANSWER_MILLISECONDS = 4000;

/** A client has a caller to answer, so its commands fail while Redis is away. A worker's wait for its return. */
export type Role = 'client' | 'worker';

const BY_ROLE: Record<Role, RedisOptions> = {
  client: { enableOfflineQueue: false, maxRetriesPerRequest: 0, commandTimeout: ANSWER_MILLISECONDS },
  worker: { maxRetriesPerRequest: null },
};

/** One connection, which reconnects for ever, and whose failures never show the password. */
export class Connection {
  readonly redis: Redis;
  /** The URL without credentials. */
  readonly address: string;
  readonly #firstTry: Promise<void>;
  readonly #role: Role;
  #lastFault: Error | undefined;

  constructor(url: string, role: Role) {
    this.#role = role;
    const { protocol, host, pathname } = parseUrl(url);
    this.address = `${protocol}//${host}${pathname.replace(/\/$/, '')}`;
    this.redis = new Redis(protocol === 'unix:' ? decodeURIComponent(pathname) : url, {
      ...BY_ROLE[role],
      connectTimeout: ANSWER_MILLISECONDS,
      disconnectTimeout: 100,
      // After a failover, the address leads to the new primary.
      reconnectOnError: ({ message }) => message.startsWith('READONLY'),
      retryStrategy: (tries) => Math.min(50 * tries, 1000),
    });
    this.redis.on('error', (fault) => {
      if (this.redis.status !== 'ready') this.#lastFault = fault;
    });
    this.redis.on('ready', () => {
      // If ioredis cannot select the database that was named, it goes on in database 0.
      if (!this.#lastFault?.message.startsWith('ERR DB index')) this.#lastFault = undefined;
    });
    this.#firstTry = once(this.redis, 'ready', { signal: AbortSignal.timeout(ANSWER_MILLISECONDS) }).then(
      () => {},
      () => {},
    );
  }

  get isUp(): boolean {
    return this.redis.status === 'ready' && !this.#lastFault;
  }

  /** Waits for the first try at connecting, and tells why it failed, if it did. */
  async firstFault(): Promise<SuffixmillError | undefined> {
    await this.#firstTry;
    return this.isUp ? undefined : this.#explain(new Error('no answer'));
  }

  /** Runs commands, and turns the driver's errors into ours. */
  async use<Result>(commands: (redis: Redis) => Promise<Result>): Promise<Result> {
    // ioredis would let a few commands through, such as INFO, while it still refuses the rest.
    if (this.#role === 'client' && !this.isUp) throw this.#explain(new Error('not connected'));
    try {
      return await commands(this.redis);
    } catch (error) {
      throw error instanceof SuffixmillError ? error : this.#explain(error as Error);
    }
  }

  /** The error is not kept as the cause: ioredis attaches the failed command to it, which may be AUTH. */
  #explain(error: Error): SuffixmillError {
    const fault: NodeJS.ErrnoException = (this.isUp ? error : this.#lastFault) ?? error;
    if (/^(NOAUTH|WRONGPASS|NOPERM)/.test(fault.message)) {
      return new SuffixmillError(
        'unauthorized',
        `Redis at ${this.address} refused the user or password.\nGive them in its URL: redis://USER:PASSWORD@HOST:PORT.`,
      );
    }
    if (fault.name === 'ReplyError') {
      return new SuffixmillError(
        'unavailable',
        `Redis at ${this.address} refused a command: ${fault.message}`,
      );
    }
    const cause = fault.code ?? (/timed out|no answer/.test(fault.message) ? 'no answer' : 'not connected');
    return new SuffixmillError(
      'unavailable',
      `cannot reach Redis at ${this.address} (${cause}).\nCheck the address, or start a service with "suffixmill up".`,
    );
  }

  close(): void {
    this.redis.disconnect();
  }
}

/** The message leaves the URL out: there is no telling where the password is in a broken one. */
function parseUrl(url: string): URL {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (parsed && !/#|%(?![\da-f]{2})/i.test(url)) {
    if (/^rediss?:\/\//.test(url) && parsed.hostname && /^(\/\d*)?$/.test(parsed.pathname)) return parsed;
    if (/^unix:\/\/\/[^?]+$/.test(url)) return parsed;
  }
  throw new SuffixmillError(
    'invalid_argument',
    'the address of Redis must be a URL such as redis://127.0.0.1:6379, rediss://USER:PASSWORD@HOST:6380/0 or unix:///run/redis.sock.\n' +
      'Percent-encode any punctuation in the password.',
  );
}
