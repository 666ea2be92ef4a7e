import { z } from 'zod';
import { errorCode, fraction, positive, time, whole } from './values.ts';

const state = z.enum(['queued', 'running', 'published', 'failed', 'cancelled']);
const step = z.enum(['read', 'build', 'publish', 'dedup']);
const phase = z.enum(['read', 'load', 'sort', 'lcp', 'tree', 'write', 'publish', 'dedup']);
const level = whole.optional().describe("While DC3 sorts: the recursion's level");
const error = z.object({ code: errorCode, message: z.string() }).nullable();
const seconds = z.number().describe('Seconds since the job was submitted');
const throughput = z.number().describe('Symbols built a second');

const dedupResult = z.object({
  documents: whole,
  symbols: whole,
  removedSymbols: whole,
  removedRanges: whole,
  changedDocuments: whole,
  emptiedDocuments: whole,
  bytes: whole.describe('The size of the download'),
});

export const job = z
  .object({
    id: z.string(),
    kind: z.enum(['index', 'dedup']),
    name: z.string(),
    state,
    progress: fraction,
    index: z.string().nullable().describe("The index's id, once published"),
    error,
    submittedAt: time,
    startedAt: time.nullable(),
    finishedAt: time.nullable(),
    inputBytes: whole,
    shards: z.object({ staged: whole, built: whole, reused: whole }),
    throughput,
    secondsLeft: z.number().nullable(),
    result: dedupResult.nullable(),
  })
  .meta({ id: 'Job' });

const attempt = z.object({
  step,
  label: z.string(),
  attempt: positive,
  worker: z.string(),
  state: z.enum(['running', 'done', 'reused', 'failed', 'stopped', 'lost']),
  progress: fraction,
  symbols: whole,
  start: seconds,
  end: seconds,
  phases: z.array(z.object({ phase, level, start: seconds, end: seconds })),
  error,
});

export const jobDetail = job.extend({ warnings: z.array(z.string()), timeline: z.array(attempt) });

export const jobFilter = z.strictObject({
  state: state.optional(),
  search: z.string().optional().describe('Keeps the jobs whose name or id contains this'),
  skip: whole.optional().describe('How many jobs to pass over first'),
  limit: whole.optional().describe('Default: 50. 0 means all'),
});

export const jobPage = z.object({
  jobs: z.array(job),
  total: whole.describe('How many jobs pass the filter'),
  counts: z.record(state, whole).describe('All jobs by state, whatever the filter'),
});

export const worker = z.object({
  id: z.string(),
  host: z.string(),
  pid: whole,
  threads: positive,
  memory: z.object({ used: whole, budget: z.number() }),
  startedAt: time,
  stopping: z.boolean(),
  work: z.array(
    z.object({
      job: z.string(),
      name: z.string(),
      step,
      label: z.string(),
      phase,
      level,
      progress: fraction,
    }),
  ),
  shardsBuilt: whole,
  throughput,
  history: z.array(z.number()).describe('Symbols built in each recent second, oldest first'),
});

export const workerList = z.object({ workers: z.array(worker) });

export const publication = z.object({
  cursor: z.string().describe('Pass it as `after` to go on from this event'),
  name: z.string(),
  version: z.string(),
  index: z.string(),
  current: z.boolean().describe('False if a later submission was published first'),
  publishedAt: time,
});

export const eventFilter = z.strictObject({
  after: z
    .string()
    .optional()
    .describe('A cursor, or 0 for every version in the store. Default: from now on'),
  name: z.string().optional(),
});
