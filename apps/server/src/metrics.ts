import type { JobQueue, QueueMetrics } from '@suffixmill/jobs';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';

/** What `/metrics` reports: this process's own figures, and the whole queue's. */
export class Metrics {
  readonly #registry = new Registry();

  readonly #requests = new Histogram({
    name: 'suffixmill_http_request_seconds',
    help: 'Time to answer a request.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60],
    registers: [this.#registry],
  });

  readonly threadDeaths = new Counter({
    name: 'suffixmill_query_thread_deaths_total',
    help: 'Query threads that died and were replaced.',
    registers: [this.#registry],
  });

  readonly #questions = new Gauge({
    name: 'suffixmill_questions',
    help: 'Questions that are waiting or running.',
    labelNames: ['lane'],
    registers: [this.#registry],
  });

  constructor() {
    collectDefaultMetrics({ register: this.#registry });
  }

  /** The label is the route's pattern, so clients cannot add series. */
  readonly recordAnswer = (request: FastifyRequest, reply: FastifyReply, done: () => void): void => {
    const labels = {
      method: request.method,
      route: request.routeOptions.url ?? '',
      status: reply.statusCode,
    };
    this.#requests.observe(labels, reply.elapsedTime / 1000);
    done();
  };

  async report(queue: JobQueue, questionsByLane: Record<string, number>): Promise<string> {
    for (const [lane, count] of Object.entries(questionsByLane)) this.#questions.set({ lane }, count);
    const figures = await queue.metrics().catch(() => undefined);
    return `${await this.#registry.metrics()}\n${await queueRegistry(figures).metrics()}`;
  }
}

/** While Redis is down its figures are absent. Zeros would tell an autoscaler that there is no work. */
function queueRegistry(figures: QueueMetrics | undefined): Registry {
  const registry = new Registry();
  const named = (name: string, help: string, ...labelNames: string[]) => ({
    name: `suffixmill_${name}`,
    help,
    labelNames,
    registers: [registry],
  });
  new Gauge(named('redis_up', 'Whether Redis answers.')).set(figures ? 1 : 0);
  if (!figures) return registry;

  const jobs = new Gauge(named('jobs', 'Jobs that Redis holds.', 'state'));
  for (const [state, count] of Object.entries(figures.jobs)) jobs.set({ state }, count);
  const depth = new Gauge(named('queue_depth', 'Steps in each queue.', 'queue', 'state'));
  for (const [queue, states] of Object.entries(figures.depth)) {
    for (const [state, count] of Object.entries(states)) depth.set({ queue, state }, count);
  }
  const phases = new Counter(
    named('phase_seconds_total', 'Time that all workers spent in each phase.', 'phase'),
  );
  for (const [phase, seconds] of Object.entries(figures.phaseSeconds)) phases.inc({ phase }, seconds);
  new Gauge(named('workers', 'Workers that are alive.')).set(figures.workers);
  new Counter(named('shards_built_total', 'Shards that all workers built.')).inc(figures.shardsBuilt);
  new Counter(named('symbols_built_total', 'Symbols in those shards.')).inc(figures.symbolsBuilt);
  return registry;
}
