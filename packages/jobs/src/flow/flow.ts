import { type FlowJob, FlowProducer, Job, type JobsOptions, Queue } from 'bullmq';
import { JOB_FORMAT } from '../ledger/format.ts';
import { type Run, takeTurns } from '../ledger/step-scripts.ts';
import type { Connection } from '../redis/connection.ts';
import { keys, PREFIX } from '../redis/keys.ts';
import type { JobKind } from '../types.ts';
import {
  labelOf,
  type PartOutline,
  QUEUE_NAMES,
  type QueueName,
  type StepData,
  TASKS,
  type Task,
} from './steps.ts';

/** What the shape of a flow depends on. A group is one part, or the pieces of one large file. */
export interface Outline {
  kind: JobKind;
  groups: PartOutline[][];
}

const LAST_PRIORITY = 2 ** 21 - 1;

const STEP_OPTIONS = {
  // The worker knows which faults may pass, so it says when to give up and how long to back off.
  attempts: 1_000_000,
  backoff: { type: 'custom' },
  // The ledger holds the history, and a parent its children's results.
  removeOnComplete: true,
  removeOnFail: true,
} satisfies JobsOptions;

/**
 * A job's steps in BullMQ. They are all children of `publish`, which so waits for the last of them:
 *
 *     publish ─┬─ read part 0 ··· adds ··· build shard 0, build shard 1...
 *              └─ split ─── count part 0, count part 1...
 *                   ··· adds ··· read part 1, read part 2... ··· add ··· build...
 *
 * A step adds others while it still runs, so `publish` never starts early. Ids follow from the run and the
 * label, so a step that is tried again adds nothing twice.
 */
export class Flow {
  readonly queues: Record<QueueName, Queue<StepData>>;
  readonly #connection: Connection;
  readonly #producer: FlowProducer;

  constructor(connection: Connection) {
    this.#connection = connection;
    // Otherwise BullMQ waits for Redis without end, or fails for good if Redis is down just now.
    const options = {
      connection: connection.redis,
      prefix: PREFIX,
      skipWaitingForReady: true,
      skipVersionCheck: true,
    };
    // The connection keeps track of its own errors.
    const [read, build, publish] = QUEUE_NAMES.map((name) =>
      new Queue<StepData>(name, options).on('error', () => {}),
    );
    this.queues = { read, build, publish };
    this.#producer = new FlowProducer(options);
  }

  /** Adds the first steps of a run, all at once. Doing so twice is harmless. */
  async start(run: Run, { kind, groups }: Outline): Promise<void> {
    const [queue, count] = kind === 'dedup' ? ['build', 1] : ['read', groups.flat().length];
    const turn = await takeTurns(this.#connection, { ...run, queue, count });
    if (turn === null) return;
    const flow = kind === 'dedup' ? node(run, { task: 'dedup' }, turn) : indexFlow(run, groups, turn);
    await this.#connection.use(async (redis) => {
      await this.#producer.add(flow);
      await redis.zrem(keys.unqueued, run.id);
    });
  }

  /** Adds steps that `publish` must wait for. They are served from turn `turn` on. */
  async add(run: Run, tasks: Task[], turn: number): Promise<void> {
    const parent = { id: stepId(run, 'publish'), queue: this.queues.publish.qualifiedName };
    const nodes = tasks.map((task, i) => child(node(run, task, turn + i)));
    const steps = nodes.map(({ name, data, opts }) => ({ name, data, opts: { ...opts, parent } }));
    await this.#connection.use(() => this.queues[TASKS[tasks[0].task].queue].addBulk(steps));
  }

  /**
   * Takes the waiting steps of a run that has ended out of the queues. This only keeps their depth true:
   * a worker drops any step that is left, as BullMQ cannot remove one that is running.
   */
  async discard(run: Run): Promise<void> {
    await this.#connection.use(async () => {
      const publish = await Job.fromId(this.queues.publish, stepId(run, 'publish'));
      await publish?.removeUnprocessedChildren();
      await this.queues.publish.remove(stepId(run, 'publish'));
      await this.queues.build.remove(stepId(run, 'dedup'));
    });
  }

  async close(): Promise<void> {
    await Promise.all([...Object.values(this.queues), this.#producer].map((part) => part.close()));
  }
}

function indexFlow(run: Run, groups: PartOutline[][], firstTurn: number): FlowJob {
  let turn = firstTurn;
  const children = groups.flatMap((pieces) => {
    const read = child(node(run, { task: 'read', firstLine: 1, ...pieces[0] }, turn++));
    if (pieces.length === 1) return [read];
    const counts = pieces.slice(0, -1).map(({ part }) => child(node(run, { task: 'count', part }, turn++)));
    return [
      read,
      {
        ...child(node(run, { task: 'split', part: pieces[0].part, pieces: pieces.slice(1) })),
        children: counts,
      },
    ];
  });
  return { ...node(run, { task: 'publish' }), children };
}

/** BullMQ refuses an id that is all digits or holds a colon. */
function stepId({ id, run }: Run, label: string): string {
  return `${id}.${run}.${label.replaceAll(' ', '-')}`;
}

function node({ id, run }: Run, task: Task, turn = 0) {
  const label = labelOf(task);
  return {
    name: task.task,
    queueName: TASKS[task.task].queue,
    data: { format: JOB_FORMAT, id, run, label, ...task } satisfies StepData,
    opts: { ...STEP_OPTIONS, jobId: stepId({ id, run }, label), priority: Math.min(turn, LAST_PRIORITY) },
  };
}

/** Otherwise a parent would wait for ever on a child that has failed. */
function child(step: ReturnType<typeof node>) {
  return { ...step, opts: { ...step.opts, failParentOnFailure: true } };
}
