/** The file of a thread that behaves as badly as it is asked to. */
import { once } from 'node:events';
import { threadId } from 'node:worker_threads';
import { SuffixmillError } from '@suffixmill/core';
import { serveTask } from '../threads/serve-task.ts';

serveTask((settings) => async (trick, { signal, emit }) => {
  const aborted = once(signal, 'abort');
  for (const event of [1, 2, 3]) void emit(event);
  if (trick === 'refuse') throw new SuffixmillError('invalid_input', 'line 7 is broken.');
  if (trick === 'exit') process.exit(3);
  if (trick === 'crash') setImmediate(() => JSON.parse('{'));
  if (trick === 'wait' || trick === 'crash') await aborted;
  while (trick === 'spin');
  return { settings, threadId };
});
