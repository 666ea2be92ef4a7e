import { expect, test, vi } from 'vitest';
import { Progress } from './progress.ts';

/** Plays `[milliseconds, phase, fraction]` updates, and returns what was written. */
function play(screen, updates) {
  vi.stubEnv('TERM', 'xterm');
  const written = [];
  let now = 0;
  const progress = new Progress({ ...screen, write: (text) => written.push(text) }, () => now);
  for (const [at, phase, fraction] of updates) {
    now = at;
    progress.update({ phase, fraction });
  }
  progress.clear();
  return written;
}

test('quick work shows nothing', () => {
  const updates = [0, 50, 100].map((at) => [at, 'sort', at / 100]);
  expect(play({ isTTY: true, columns: 80 }, updates)).toEqual([]);
});

test('a terminal gets a bar with the phase and the time left, which is erased at the end', () => {
  const updates = [0, 10_000].map((at) => [at, 'sort', at / 40_000]);
  expect(play({ isTTY: true, columns: 80 }, updates)).toEqual([
    `\r\x1b[K${'█'.repeat(6)}${'░'.repeat(18)} 25%  sort  30 s left`,
    '\r\x1b[K',
  ]);
});

test('the bar never wraps', () => {
  const updates = [0, 1000].map((at) => [at, 'sort', 0.5]);
  expect(play({ isTTY: true, columns: 30 }, updates)[0].replace('\r\x1b[K', '')).toHaveLength(29);
});

test('a log gets a plain line for each phase, and one every five seconds', () => {
  const updates = Array.from({ length: 100 }, (_, tick) => [
    tick * 100,
    tick < 20 ? 'read' : 'sort',
    tick / 100,
  ]);
  expect(play({ isTTY: false }, updates).map((line) => line.replace(/ +\d+ s left/, ''))).toEqual([
    '5%  read\n',
    '20%  sort\n',
    '70%  sort\n',
  ]);
});
