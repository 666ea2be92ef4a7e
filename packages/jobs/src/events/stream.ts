import type { Version } from '@suffixmill/store';
import { publishJob } from '../ledger/job-scripts.ts';
import { flatten, pairUp } from '../ledger/records.ts';
import { SHARED_LUA } from '../ledger/shared-lua.ts';
import type { Connection } from '../redis/connection.ts';
import { keys } from '../redis/keys.ts';
import { script } from '../redis/script.ts';
import type { Publication } from '../types.ts';

const STREAM_LENGTH = 10_000;
const ENTRIES_AT_ONCE = 200;

export type Event = Omit<Publication, 'cursor'>;

/** An entry with no event only marks a place in a stream that was empty. */
export interface Entry {
  id: string;
  event?: Event;
  /** Every version published before this time is in this entry or an earlier one. 0 if that is not known. */
  watermark: number;
}

export function toEvent({ name, version, index, becameCurrent, publishedAt }: Version): Event {
  return { name, version, index, current: becameCurrent, publishedAt };
}

/** Ends the job of a version that is now in the store, and tells the consumers, in one step. */
export async function announce(connection: Connection, version: Version): Promise<void> {
  const json = JSON.stringify(toEvent(version));
  await publishJob(connection, {
    id: version.version,
    fields: flatten({ index: version.index }),
    event: { json, time: Date.parse(version.publishedAt), streamLength: STREAM_LENGTH },
  });
}

const findEnd = script<object, [[string, string[]], number]>(`${SHARED_LUA}
local stream = P .. ':publications'
if call('XLEN', stream) == 0 then call('XADD', stream, '*', 'watermark', 0) end
local nextTick = math.max(now, (tonumber(call('GET', P .. ':clock')) or 0) + 1)
return { call('XREVRANGE', stream, '+', '-', 'COUNT', 1)[1], watermark(nextTick) }
`);

export interface StreamEnd {
  last: Entry;
  /** Every version that will ever have an earlier time of publication is already in the store. */
  settled: number;
}

export async function endOfStream(connection: Connection): Promise<StreamEnd> {
  const [last, settled] = await findEnd(connection, {});
  return { last: toEntry(last), settled };
}

/** Undefined if the stream has lost entry `id`, to trimming or a wipe, and so may have lost later ones. */
export async function entriesAfter(connection: Connection, id: string): Promise<Entry[] | undefined> {
  const [first, ...rest] = await connection.use((redis) =>
    redis.xrange(keys.publications, id, '+', 'COUNT', ENTRIES_AT_ONCE),
  );
  return first?.[0] === id ? rest.map(toEntry) : undefined;
}

function toEntry([id, flat]: [string, string[]]): Entry {
  const { event, watermark } = pairUp(flat);
  return { id, event: event ? JSON.parse(event) : undefined, watermark: Number(watermark) };
}
