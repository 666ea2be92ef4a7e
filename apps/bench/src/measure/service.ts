import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { connectQueue, type Job, type JobQueue, type SubmitOptions } from '@suffixmill/jobs';
import type { Bench } from '../bench.ts';
import { Child } from './processes.ts';
import type { Suffixmill } from './suffixmill.ts';

interface WorkerSettings {
  threads: number;
  core?: number;
  flags?: string[];
}

/** A job that has not ended by now never will. */
const PATIENCE_MILLISECONDS = 600_000;

/** Runs `body` with a Redis and a store that are new, so that no shard is left over to be reused. */
export async function withService<T>(bench: Bench, body: (service: Service) => Promise<T>): Promise<T> {
  const program = bench.tools.checkout.redis;
  if (!program) throw new Error('redis-server could not be had.');
  const folder = mkdtempSync(join(bench.scratch, 'service-'));
  const port = await freePort();
  const settings = ['--bind', '127.0.0.1', '--port', `${port}`, '--dir', folder, '--appendonly', 'yes'];
  const server = new Child([program, ...settings]);
  await server.waitFor(/Ready to accept connections/);
  const address = { redis: `redis://127.0.0.1:${port}`, store: join(folder, 'store') };
  const service = new Service(bench.ours, address, await connectQueue(address));
  try {
    return await body(service);
  } finally {
    await service.stop();
    await server.kill();
    rmSync(folder, { recursive: true });
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export class Service {
  readonly queue: JobQueue;
  readonly #ours: Suffixmill;
  readonly #flags: string[];
  readonly #children: Child[] = [];

  constructor(ours: Suffixmill, { redis, store }: { redis: string; store: string }, queue: JobQueue) {
    this.queue = queue;
    this.#ours = ours;
    this.#flags = ['--redis', redis, '--store', store];
  }

  /** With a `core`, the whole process is held to that one. */
  async startWorker({ threads, core, flags = [] }: WorkerSettings): Promise<Child> {
    const pinning = core === undefined ? [] : ['taskset', '--cpu-list', `${core}`];
    const worker = this.#start([...pinning, ...this.#command('worker'), '--threads', `${threads}`, ...flags]);
    await worker.waitFor(/worker ready/);
    return worker;
  }

  /** Gives the server's address. */
  async startServer(): Promise<string> {
    const server = this.#start([...this.#command('serve'), '--port', '0']);
    return server.waitFor(/http:\/\/127\.0\.0\.1:\d+/);
  }

  async publish(file: string, options: SubmitOptions): Promise<Job> {
    const { id } = await this.queue.submit([file], options);
    const job = await this.queue.wait(id, { signal: AbortSignal.timeout(PATIENCE_MILLISECONDS) });
    if (job.state === 'published') return job;
    throw new Error(`the job ${job.name} ended as ${job.state}: ${job.error?.message}`);
  }

  async stop(): Promise<void> {
    await Promise.all([this.queue.close(), ...this.#children.map((child) => child.kill())]);
  }

  #command(name: string): string[] {
    return this.#ours.command(name, ...this.#flags);
  }

  #start(command: string[]): Child {
    const child = new Child(command);
    this.#children.push(child);
    return child;
  }
}
