/** Starts every key, BullMQ's too. The braces are a hash tag, so one script may touch any of them. */
export const PREFIX = '{suffixmill}';

/** The keys that are read outside the scripts. `ledger/shared-lua.ts` lists them all. */
export const keys = {
  clock: `${PREFIX}:clock`,
  publications: `${PREFIX}:publications`,
  totals: `${PREFIX}:totals`,
  unqueued: `${PREFIX}:unqueued`,
  /** A channel, on which the id of each job that ends is published. */
  endings: `${PREFIX}:endings`,
  job: (id: string, part?: 'steps' | 'attempts' | 'warnings') =>
    `${PREFIX}:job:${id}${part ? `:${part}` : ''}`,
  idempotency: (digest: string) => `${PREFIX}:key:${digest}`,
};
