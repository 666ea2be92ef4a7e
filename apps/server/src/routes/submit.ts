import * as schemas from '@suffixmill/client/schemas';
import { SuffixmillError } from '@suffixmill/core';
import type { Job, JobQueue, SubmitOptions, Upload } from '@suffixmill/jobs';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import type { App } from '../app.ts';
import { disconnection } from '../http/disconnection.ts';
import { type Part, readParts } from '../http/multipart.ts';
import { parse, textFieldReader } from '../http/validation.ts';
import type { Services } from '../services.ts';

const FORM = 'multipart/form-data';
const IS_FORM = Symbol('the handler streams this body');
const MAX_FILES = 100_000;

const tags = ['jobs'];
const headers = z.looseObject({ 'idempotency-key': schemas.idempotencyKey });
const response = { 202: schemas.job };
const options = schemas.jobOptions.partial();
const readOptions = textFieldReader(options);

type Call = Pick<SubmitOptions, 'idempotencyKey' | 'signal'>;

/** The only ways in are a request's own bytes: no field is ever taken for a path or an address. */
export function submitRoutes(app: App, { queue, settings }: Services): void {
  app.register(async (scope: App) => {
    scope.addContentTypeParser(FORM, (_request, _body, done) => done(null, IS_FORM));
    scope.post(
      '/v1/jobs',
      {
        config: { bodies: { 'application/json': schemas.documentsRequest, [FORM]: schemas.uploadForm } },
        schema: {
          tags,
          summary: 'Queue documents or files to be indexed',
          description:
            'Options may stand in the query string or the body. In a form, they go before the files.',
          querystring: options,
          headers,
          response,
        },
      },
      async ({ body, query, headers, raw }, reply) => {
        const call = { idempotencyKey: headers['idempotency-key'], signal: disconnection(reply) };
        const job = await (body === IS_FORM
          ? submitForm(queue, readParts(raw, settings.maxUpload), query, call)
          : submitDocuments(queue, body, query, call));
        return accepted(reply, job);
      },
    );
  });

  app.post(
    '/v1/indexes/:name/dedup',
    {
      schema: {
        tags,
        summary: 'Queue the removal of repeated text from the current version',
        params: z.object({ name: z.string() }),
        body: schemas.dedupRequest,
        headers,
        response,
      },
    },
    async ({ params, body, headers }, reply) =>
      accepted(
        reply,
        await queue.submitDedup(params.name, { ...body, idempotencyKey: headers['idempotency-key'] }),
      ),
  );
}

function accepted(reply: FastifyReply, job: Job): Job {
  reply.code(202).header('location', `/v1/jobs/${job.id}`);
  return job;
}

function submitDocuments(queue: JobQueue, body: unknown, query: object, call: Call): Promise<Job> {
  const { documents, ...fields } = parse(schemas.documentsRequest, { ...query, ...(body as object) });
  return queue.submit({ documents }, { ...fields, ...call });
}

async function submitForm(
  queue: JobQueue,
  parts: AsyncGenerator<Part>,
  query: object,
  call: Call,
): Promise<Job> {
  try {
    let fields = query;
    let next = await parts.next();
    for (; !next.done && 'field' in next.value; next = await parts.next()) {
      fields = { ...fields, ...readOptions({ [next.value.field]: next.value.value }) };
    }
    if (next.done) throw invalid('the form holds no file. With curl, add one as -F file=@PATH.');
    if (!('name' in fields))
      throw invalid('"name" is missing. Put it in the query string, or before the files.');
    const uploads = files(next.value, parts);
    return await queue.submit({ uploads }, { ...parse(schemas.jobOptions, fields), ...call });
  } finally {
    await parts.return(undefined);
  }
}

async function* files(first: Part, rest: AsyncIterator<Part>): AsyncGenerator<Upload> {
  let count = 0;
  for (let part: Part | undefined = first; part; part = (await rest.next()).value) {
    // It cannot take effect now, and to pass over it would build something else than was asked for.
    if ('field' in part) throw invalid(`the field "${part.field}" follows a file. Put it before the files.`);
    if (++count > MAX_FILES) {
      const message = `an upload holds at most ${MAX_FILES} files. Join them as JSON Lines.`;
      throw new SuffixmillError('limit_exceeded', message);
    }
    yield part;
  }
}

const invalid = (message: string) => new SuffixmillError('invalid_argument', message);
