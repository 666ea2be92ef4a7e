import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut, leadOf } from './layout.ts';

const nodeAt = (id, more = {}) => ({ id, label: id.at(-1), count: 1, ends: false, ...more });

/** Every node has the children a, b and c, and more that are not shown. */
const openedAt = (ids) =>
  new Map(ids.map((id) => [id, { children: [...'abc'].map((letter) => nodeAt(id + letter)), hidden: 1 }]));

const paths = fc.string({ unit: fc.constantFrom(...'abc'), maxLength: 3 }).map((path) => `r${path}`);

test('boxes never overlap, and opening one moves nothing in its column or before it', () => {
  const property = fc.property(fc.array(paths, { maxLength: 30, size: 'max' }), paths, (open, next) => {
    const [before, after] = [open, [...open, next]].map((ids) =>
      layOut(nodeAt('r'), openedAt(['r', ...ids])),
    );
    const lastRows = [];
    for (const { column, row, parent } of after) {
      expect(row).toBeGreaterThanOrEqual(Math.max((lastRows[column] ?? -1) + 1, parent?.row ?? 0));
      lastRows[column] = row;
    }
    const upToNext = (boxes) =>
      boxes.flatMap(({ key, column, row }) => (column < next.length ? [[key, row]] : []));
    expect(upToNext(after)).toEqual(upToNext(before));
  });
  fc.assert(property, { seed: 1 });
});

test('the text before a label goes back no further than a label that was cut short', () => {
  const leads = (root) =>
    layOut(root, openedAt(['r', 'ra']))
      .slice(0, 3)
      .map(leadOf);
  expect(leads(nodeAt('r'))).toEqual(['', 'r', 'ra']);
  expect(leads(nodeAt('r', { truncated: true }))).toEqual(['', '', 'a']);
});
