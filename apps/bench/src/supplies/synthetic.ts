/** Texts that come from a rule or a seed. */

const BASES = Buffer.from('AAACCGGTTT');

/** A source of whole numbers below a limit, the same for the same seed. It is a counter, mixed as MurmurHash3 does. */
export function seeded(seed: number): (limit: number) => number {
  let counter = seed;
  return (limit) => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * limit);
  };
}

export function randomBytes(length: number): Uint8Array {
  const below = seeded(2);
  return new Uint8Array(length).map(() => below(256));
}

/** Each Fibonacci word is the last one and then the one before, and both are prefixes of it. */
export function fibonacci(length: number): Uint8Array {
  const text = Buffer.alloc(length, 'ab');
  for (let before = 1, last = 2; last < length; [before, last] = [last, last + before]) {
    text.copyWithin(last, 0, before);
  }
  return text;
}

/**
 * Has what makes a human chromosome hard to sort. Two fifths are worn copies of a few mobile elements, a twentieth is
 * long and close duplications, and in the middle are a satellite array and a gap of N. The rest is random.
 */
export function chromosome(length: number): Uint8Array {
  const below = seeded(3);
  const text = new Uint8Array(length).map(() => BASES[below(BASES.length)]);
  const copy = (from: number, to: number, count: number, changedPercent: number): void => {
    for (let i = 0; i < count; i++) {
      text[to + i] = below(100) < changedPercent ? BASES[below(BASES.length)] : text[from + i];
    }
  };
  const [elements, elementLength, duplicationLength, satelliteUnit] = [50, 300, 20_000, 171];
  for (let at = elements * elementLength; at < length; at += elementLength + below(3 * elementLength)) {
    copy(below(elements) * elementLength, at, elementLength, 2 + below(20));
  }
  for (let done = 0; done < length / 20; done += duplicationLength) {
    copy(below(length - duplicationLength), below(length), duplicationLength, 1);
  }
  const percent = Math.floor(length / 100);
  copy(48 * percent, 48 * percent + satelliteUnit, 2 * percent, 1);
  return text.fill('N'.charCodeAt(0), 50 * percent, 57 * percent);
}

/** Stretches of a text, from 4 to 40 bytes long. One in four has a byte changed, and so is seldom found. */
export function patternsFrom(text: Buffer, count: number): Buffer[] {
  const below = seeded(4);
  return Array.from({ length: count }, (_, number) => {
    const start = below(text.length - 40);
    const pattern = Buffer.from(text.subarray(start, start + 4 + below(37)));
    if (number % 4 === 0) pattern[below(pattern.length)] = text[below(text.length)];
    return pattern;
  });
}
