import { once } from 'node:events';
import type { OutgoingHttpHeaders } from 'node:http';
import * as schemas from '@suffixmill/client/schemas';
import { SuffixmillError } from '@suffixmill/core';
import { checkName } from '@suffixmill/store';
import { z } from 'zod';
import type { App } from '../app.ts';
import { disconnection } from '../http/disconnection.ts';
import { contentOf } from '../http/openapi.ts';
import type { Services } from '../services.ts';

/** Proxies close a connection that stays silent, and a client takes a longer silence for a dead server. */
const HEARTBEAT_MILLISECONDS = 15_000;
const MAX_STREAMS = 1000;

export function eventRoutes(app: App, { queue, versions, stopping }: Services): void {
  const streams = new Set<AbortController>();
  stopping.addEventListener('abort', () => {
    for (const stream of streams) stream.abort();
  });

  app.get(
    '/v1/events',
    {
      exposeHeadRoute: false,
      schema: {
        tags: ['indexes'],
        summary: 'Follow publications',
        querystring: schemas.eventFilter,
        headers: z.looseObject({ 'last-event-id': z.string().optional().describe('Overrides `after`') }),
        response: {
          200: contentOf('text/event-stream', 'The data of each `published` event', schemas.publication),
        },
      },
    },
    async ({ query: { name, ...query }, headers, log }, reply) => {
      if (name !== undefined) checkName(name);
      const after = headers['last-event-id'] || query.after || (await queue.cursor());
      if (stopping.aborted || streams.size >= MAX_STREAMS) {
        throw new SuffixmillError(
          'unavailable',
          'this server takes no more event streams now. Try again shortly.',
        );
      }
      const stream = new AbortController();
      const signal = AbortSignal.any([stream.signal, disconnection(reply)]);
      const publications = queue.subscribe({ after, name, signal });

      const { raw } = reply.type('text/event-stream').header('x-accel-buffering', 'no').hijack();
      raw.writeHead(200, { ...(reply.getHeaders() as OutgoingHttpHeaders), connection: 'close' });
      // With this id, a client that loses the connection before any publication still misses none.
      raw.write(`retry: 1000\n${formatEvent('ready', after, { cursor: after })}`);
      streams.add(stream);
      const heartbeat = setInterval(() => raw.write(':\n\n'), HEARTBEAT_MILLISECONDS);
      try {
        for await (const publication of publications) {
          versions.notice(publication.name, publication.version);
          if (!raw.write(formatEvent('published', publication.cursor, publication))) {
            await once(raw, 'drain', { signal });
          }
        }
      } catch (error) {
        if (!signal.aborted) log.warn({ err: error }, 'an event stream failed');
      } finally {
        clearInterval(heartbeat);
        streams.delete(stream);
        raw.end();
      }
    },
  );
}

function formatEvent(event: string, id: string, data: object): string {
  return `event: ${event}\nid: ${id}\ndata: ${JSON.stringify(data)}\n\n`;
}
