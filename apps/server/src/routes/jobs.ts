import { Readable } from 'node:stream';
import * as schemas from '@suffixmill/client/schemas';
import type { Job } from '@suffixmill/jobs';
import { z } from 'zod';
import type { App } from '../app.ts';
import { contentOf } from '../http/openapi.ts';
import type { Services } from '../services.ts';

const tags = ['jobs'];
const params = z.object({ id: z.string() });

export function jobRoutes(app: App, { queue, versions }: Services): void {
  /** A client that is told of a publication must find it in its next question. */
  function told<Reported extends Job>(job: Reported): Reported {
    if (job.kind === 'index' && job.state === 'published') versions.notice(job.name, job.id);
    return job;
  }

  app.get(
    '/v1/jobs',
    {
      schema: {
        tags,
        summary: 'List jobs, newest first',
        querystring: schemas.jobFilter,
        response: { 200: schemas.jobPage },
      },
    },
    async ({ query }) => {
      const page = await queue.jobs(query);
      return { ...page, jobs: page.jobs.map(told) };
    },
  );

  const aboutJob = (summary: string) => ({
    schema: { tags, summary, params, response: { 200: schemas.job } },
  });
  app.get('/v1/jobs/:id', aboutJob('Show a job'), ({ params }) => queue.status(params.id).then(told));
  app.register(async (scope: App) => {
    // These take no body, and many clients label an empty one as JSON or as a form.
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', (_request, _body, done) => done(null));
    scope.post('/v1/jobs/:id/cancel', aboutJob('Cancel a job'), ({ params }) => queue.cancel(params.id));
    scope.post('/v1/jobs/:id/retry', aboutJob('Queue a failed or cancelled job again'), ({ params }) =>
      queue.retry(params.id),
    );
  });

  app.get(
    '/v1/jobs/:id/detail',
    {
      schema: {
        tags,
        summary: 'Show a job with its warnings and every attempt',
        params,
        response: { 200: schemas.jobDetail },
      },
    },
    ({ params }) => queue.detail(params.id).then(told),
  );

  app.get(
    '/v1/jobs/:id/result',
    {
      schema: {
        tags,
        summary: 'Download what a dedup job wrote',
        params,
        response: { 200: contentOf('application/x-ndjson', 'JSON Lines', z.unknown()) },
      },
    },
    async ({ params }, reply) => {
      const lines = await queue.result(params.id);
      return reply
        .type('application/x-ndjson')
        .header('content-disposition', `attachment; filename="dedup-${encodeURIComponent(params.id)}.jsonl"`)
        .send(Readable.from(lines, { objectMode: false }));
    },
  );

  app.get(
    '/v1/workers',
    { schema: { tags, summary: 'List the workers that are alive', response: { 200: schemas.workerList } } },
    async () => ({ workers: await queue.workers() }),
  );
}
