/** One text of each kind that takes its own way through the sort. `make` gives documents of about `length` symbols in all. */

function randomBelow(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** Words whose frequencies fall steeply, as a language's do. */
function words(length, alphabet) {
  const below = randomBelow(length);
  const vocabulary = Array.from({ length: 2000 }, () =>
    Array.from({ length: 1 + below(8) }, () => below(1 + below(alphabet))),
  );
  const text = [];
  while (text.length < length) text.push(...vocabulary[below(1 + below(1 + below(2000)))], 32);
  return text;
}

function fibonacci(length) {
  let [shorter, longer] = [[0], [0, 1]];
  while (longer.length < length) [shorter, longer] = [longer, longer.concat(shorter)];
  return longer.slice(0, length);
}

function strains(length) {
  const below = randomBelow(7);
  const genome = Array.from({ length: length / 4 }, () => below(4));
  return [0, 1, 2, 3].map(() => genome.map((base) => (below(1000) === 0 ? below(4) : base)));
}

function shortDocuments(length) {
  const below = randomBelow(3);
  const text = words(length, 26);
  const documents = [];
  for (let at = 0; at < text.length; at += documents.at(-1).length)
    documents.push(text.slice(at, at + below(12)));
  return documents;
}

const run = (symbol, length) => Array(Math.floor(length)).fill(symbol);

export const LARGE_TEXTS = {
  prose: { width: 1, make: (length) => [words(length, 256)] },
  'related genomes': { width: 1, make: strains },
  'a Fibonacci word': { width: 1, make: (length) => [fibonacci(length)] },
  'a period of three': { width: 1, make: (length) => [Array.from({ length }, (_, i) => i % 3)] },
  'one run': { width: 1, make: (length) => [run(0, length)] },
  'runs that rise and fall': {
    width: 1,
    make: (length) => [[1, 2, 1, 0, 1, 255].flatMap((symbol, i) => run(symbol, length / (4 + i)))],
  },
  'copies of a document': { width: 1, make: (length) => Array(100).fill(words(length / 100, 26)) },
  'short and empty documents': { width: 1, make: shortDocuments },
  '16-bit tokens': { width: 2, make: (length) => [words(length / 2, 65536), words(length / 2, 300)] },
  '32-bit tokens': { width: 4, make: (length) => [words(length, 200_000)] },
};
