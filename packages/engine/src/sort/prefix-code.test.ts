import fc from 'fast-check';
import { expect, test } from 'vitest';
import { orderedPrefixCode } from './prefix-code.ts';

const weight = fc.oneof(fc.nat(3), fc.nat(2 ** 22));

test('words sort as their symbols do, none starts another, and each is within two bits of ideal', () => {
  const property = fc.property(fc.array(weight, { maxLength: 40 }), (rest) => {
    const weights = Uint32Array.of(1, ...rest);
    const total = weights.reduce((a, b) => a + b);
    const { codes, lengths } = orderedPrefixCode(weights);
    const used = [...weights.keys()].filter((symbol) => weights[symbol] > 0);
    const words = used.map((symbol) => (2 ** lengths[symbol] + codes[symbol]).toString(2).slice(1));
    for (const [i, symbol] of used.entries()) {
      expect(lengths[symbol]).toBeLessThan(Math.log2(total / weights[symbol]) + 2);
      if (i > 0) expect(words[i - 1] < words[i] && !words[i].startsWith(words[i - 1])).toBe(true);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
