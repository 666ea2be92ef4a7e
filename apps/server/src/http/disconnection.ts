import { SuffixmillError } from '@suffixmill/core';
import type { FastifyReply } from 'fastify';

/** Aborts if the client goes away before its answer is complete. */
export function disconnection({ raw }: FastifyReply): AbortSignal {
  const controller = new AbortController();
  const abort = () => {
    if (!raw.writableFinished) controller.abort(new SuffixmillError('cancelled', 'the client went away.'));
  };
  if (raw.destroyed) abort();
  else raw.once('close', abort);
  return controller.signal;
}
