import { QUESTIONS, type QuestionName } from '@suffixmill/client/schemas';
import { SuffixmillError } from '@suffixmill/core';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import type { App } from '../app.ts';
import { disconnection } from '../http/disconnection.ts';
import type { Asked } from '../queries/query-pool.ts';
import type { Services } from '../services.ts';

const params = z.object({ name: z.string() });

/** Each question by GET, and by POST for batches and long input. */
export function questionRoutes(app: App, { versions, pool }: Services): void {
  async function answer(index: string, asked: Asked, reply: FastifyReply): Promise<string> {
    const { version, files } = await versions.resolve(index, asked.request.version);
    const json = await pool.ask({ ...asked, files, isTyped: reply.request.method !== 'POST' }, () =>
      disconnection(reply),
    );
    reply.type('application/json; charset=utf-8').header('suffixmill-version', version);
    return json;
  }

  for (const name of Object.keys(QUESTIONS) as QuestionName[]) {
    const question: { summary: string; request: z.ZodObject; answer: z.ZodType } = QUESTIONS[name];
    const url = `/v1/indexes/:name/${name}`;
    const schema = {
      tags: ['questions'],
      summary: question.summary,
      params,
      response: { 200: question.answer },
    };
    app.get(
      url,
      { schema: { ...schema, querystring: question.request } },
      ({ params, query, url }, reply) => {
        checkEscapes(url);
        return answer(params.name, { name, request: query } as Asked, reply);
      },
    );
    app.post(
      url,
      { config: { needs: 'read' }, schema: { ...schema, body: question.request } },
      ({ params, body }, reply) => answer(params.name, { name, request: body } as Asked, reply),
    );
  }
}

/** The router leaves a value with a bad escape undecoded, and we would answer for some other pattern. */
function checkEscapes(url: string): void {
  try {
    if (url.includes('%')) decodeURIComponent(url);
  } catch {
    const message =
      'the query string is not percent-encoded UTF-8. Write "%" as %25, or POST the question as JSON.';
    throw new SuffixmillError('invalid_argument', message);
  }
}
