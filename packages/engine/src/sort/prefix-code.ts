export interface PrefixCode {
  codes: Uint32Array;
  lengths: Uint8Array;
}

/**
 * A prefix code whose words sort as their symbols do. The symbols are laid along the unit interval, each as wide as
 * its share p, and the interval is halved until each midpoint is alone (Gilbert and Moore), with no bit spent on
 * a half that is empty. So a word has fewer than log2(1 / p) + 2 bits. A symbol of weight 0 gets none.
 */
export function orderedPrefixCode(weights: Uint32Array): PrefixCode {
  const symbols: number[] = [];
  const midpoints: number[] = [];
  let total = 0;
  for (let symbol = 0; symbol < weights.length; symbol++) {
    if (weights[symbol] === 0) continue;
    symbols.push(symbol);
    midpoints.push(total + weights[symbol] / 2);
    total += weights[symbol];
  }

  const codes = new Uint32Array(weights.length);
  const lengths = new Uint8Array(weights.length);
  /** The midpoints `first..end` lie in the interval of `width` from `low`, and their words start with `code`. */
  function assign(
    first: number,
    end: number,
    low: number,
    width: number,
    code: number,
    length: number,
  ): void {
    if (end - first === 1) {
      codes[symbols[first]] = code;
      lengths[symbols[first]] = length;
      return;
    }
    const half = width / 2;
    const split = firstAtLeast(midpoints, first, end, low + half);
    const bit = split > first && split < end ? 1 : 0;
    if (split > first) assign(first, split, low, half, code << bit, length + bit);
    if (split < end) assign(split, end, low + half, half, (code << bit) + bit, length + bit);
  }
  assign(0, symbols.length, 0, total, 0, 0);
  return { codes, lengths };
}

function firstAtLeast(sorted: number[], first: number, end: number, value: number): number {
  let [low, high] = [first, end];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
