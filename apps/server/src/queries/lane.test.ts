import { expect, it, onTestFinished, vi } from 'vitest';
import { Lane } from './lane.ts';

function startLane(options = {}) {
  const counters = new Int32Array(new SharedArrayBuffer(8));
  const onDeath = vi.fn();
  const file = new URL('../testing/puppet.mjs', import.meta.url);
  const defaults = { threads: 1, batch: 4, backlog: 100, timeoutSeconds: 100 };
  const lane = new Lane({ file, workerData: counters, onDeath, ...defaults, ...options });
  onTestFinished(() => lane.close());
  const spinning = () => vi.waitUntil(() => Atomics.load(counters, 0) > 0, { timeout: 60_000, interval: 5 });
  return { lane, onDeath, spinning };
}

it('sends the questions that arrive together in batches, and gives each its own answer', async () => {
  const { lane } = startLane();
  const answers = await Promise.all([...'abcdef'].map((question) => lane.ask(question)));
  expect(answers.map(({ question, batch }) => question + batch)).toEqual([
    'a4',
    'b4',
    'c4',
    'd4',
    'e2',
    'f2',
  ]);
  expect(lane.load).toBe(0);
});

it('replaces a thread that dies, and its questions never notice', async () => {
  const { lane, onDeath } = startLane();
  const before = await lane.ask('a');
  const answers = await Promise.all(['b', 'die once', 'c'].map((question) => lane.ask(question)));
  expect(answers.map(({ question }) => question)).toEqual(['b', 'die once', 'c']);
  expect(answers[0].threadId).not.toBe(before.threadId);
  expect(onDeath).toHaveBeenCalledOnce();
});

it('fails a question that kills every thread, and no other of its batch', async () => {
  const { lane } = startLane();
  const outcomes = await Promise.allSettled(['a', 'die', 'b'].map((question) => lane.ask(question)));
  expect(outcomes).toMatchObject([
    { value: { question: 'a' } },
    { reason: { code: 'internal' } },
    { value: { question: 'b' } },
  ]);
});

it('answers in another thread while one is busy', async () => {
  const { lane, spinning } = startLane({ threads: 2 });
  const stuck = lane.ask('spin').catch((error) => error);
  await spinning();
  expect(await lane.ask('a')).toMatchObject({ question: 'a' });
  await lane.close();
  expect(await stuck).toMatchObject({ code: 'unavailable' });
});

it('frees the thread of a question that is abandoned, which is no death', async () => {
  const { lane, onDeath, spinning } = startLane();
  const client = new AbortController();
  const stuck = lane.ask('spin', client.signal);
  await spinning();
  client.abort('gone');
  await expect(stuck).rejects.toBe('gone');
  expect(await lane.ask('a')).toMatchObject({ question: 'a' });
  expect(onDeath).not.toHaveBeenCalled();
});

it('refuses what its backlog has no room for, and holds waiting questions to the deadline too', async () => {
  const { lane } = startLane({ batch: 1, backlog: 2, timeoutSeconds: 0.05 });
  const outcomes = await Promise.allSettled(['spin', 'spin', 'a'].map((question) => lane.ask(question)));
  expect(outcomes.map(({ reason }) => reason.code)).toEqual(['timeout', 'timeout', 'unavailable']);
});
