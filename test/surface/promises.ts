import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'vitest';

/**
 * Holds one part of the public surface, as a list of one-line facts, to promised/PART.txt. RECORD_SURFACE=1 adds new
 * facts to the file. Nothing removes one: a change that is compatible all the same must edit its line by hand.
 */
export function expectAsPromised(part, found) {
  const file = new URL(`promised/${part}.txt`, import.meta.url);
  const promised = new Set(existsSync(file) ? readFileSync(file, 'utf8').split('\n').filter(Boolean) : []);
  const facts = new Set(found);
  if (process.env.RECORD_SURFACE) {
    for (const fact of facts) promised.add(fact);
    writeFileSync(file, `${[...promised].sort().join('\n')}\n`);
  }
  expect(
    [...promised].filter((fact) => !facts.has(fact)),
    'promised, but gone or changed',
  ).toEqual([]);
  expect(
    [...facts].filter((fact) => !promised.has(fact)),
    'new: see CONTRIBUTING.md',
  ).toEqual([]);
}
