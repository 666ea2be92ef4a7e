/**
 * Suffix sorting by induction (SA-IS, by Nong, Zhang and Chan), for many documents.
 *
 * A suffix is S if it is smaller than the next one, and L if it is larger. An S suffix that follows an L suffix
 * is LMS, and its LMS substring runs up to and including the next LMS position. The order of the LMS suffixes
 * induces that of the L suffixes in one scan, and theirs induces that of the S suffixes in another.
 *
 * Each document ends in a sentinel of its own, which is never stored: it makes the document's last suffix L,
 * and seeds the first scan in document order.
 *
 * No types are stored either. A slot holds a position p if the running scan is to induce p - 1 from it, and
 * ~p if not. 0 is also the empty slot, since nothing is induced from position 0.
 */

import { SuffixmillError } from '../errors.ts';
import { MAX_SYMBOLS, type Symbols } from '../symbols.ts';
import { withDenseAlphabet } from './alphabet.ts';
import { Boundaries } from './boundaries.ts';
import { Buckets } from './buckets.ts';
import { AHEAD, fetchAhead } from './fetch-ahead.ts';

interface Level {
  text: Symbols;
  alphabetSize: number;
  boundaries: Boundaries;
  /** As long as the text. */
  slots: Int32Array;
}

/**
 * The suffix array of documents joined in `text`. A document's end sorts before every symbol, and equal suffixes
 * sort by document. O(n) time. The recursion works inside the result, so the rest is usually one bit a symbol;
 * sparse token ids cost a copy of the text.
 */
export function sortSuffixes(text: Symbols, documentEnds: Uint32Array): Uint32Array {
  if (text.length > MAX_SYMBOLS) {
    throw new SuffixmillError(
      'limit_exceeded',
      `A suffix array holds at most ${MAX_SYMBOLS} symbols, and this text has ${text.length}. Split it.`,
    );
  }
  const suffixArray = new Uint32Array(text.length);
  const dense = withDenseAlphabet(text, suffixArray);
  const slots = new Int32Array(suffixArray.buffer);
  const boundaries = new Boundaries(documentEnds);
  sortLevel({ text: dense.text, alphabetSize: dense.size, boundaries, slots }, new Int32Array(0));
  return suffixArray;
}

/** Fills `level.slots` with the suffix array. `spare` is memory that no level above needs meanwhile. */
function sortLevel(level: Level, spare: Int32Array): void {
  const lmsCount = sortLmsSubstrings(level, new Buckets(level.text, level.alphabetSize, spare));
  const nameCount = nameLmsSubstrings(level, lmsCount);
  if (nameCount < lmsCount) sortLmsSuffixes(level, lmsCount, nameCount, spare);
  // Counted again, because the recursion has used `spare`.
  const buckets = new Buckets(level.text, level.alphabetSize, spare);
  spreadLmsSuffixes(level, lmsCount, buckets.ends());
  induceL(level, buckets.starts(), true);
  induceS(level, buckets.ends());
}

/** Visits the LMS positions from right to left, each with the next one in its document, or 0 if it is the last. */
function forEachLms({ text, boundaries }: Level, visit: (position: number, next: number) => void): void {
  const { lastPositions } = boundaries;
  for (let document = lastPositions.length - 1; document >= 0; document--) {
    const start = document > 0 ? lastPositions[document - 1] + 1 : 0;
    let isS = false;
    let next = 0;
    for (let position = lastPositions[document]; position > start; position--) {
      if (text[position - 1] < text[position]) {
        isS = true;
      } else if (isS && text[position - 1] > text[position]) {
        isS = false;
        visit(position, next);
        next = position;
      }
    }
  }
}

/** Leaves the LMS positions at the front of the slots, in the order of their substrings, and counts them. */
function sortLmsSubstrings(level: Level, buckets: Buckets): number {
  const { text, slots } = level;
  const ends = buckets.ends();
  slots.fill(0);
  forEachLms(level, (position) => {
    slots[--ends[text[position]]] = position;
  });
  induceL(level, buckets.starts(), false);
  return induceLms(level, buckets.ends());
}

/**
 * Places every L suffix, scanning up. Afterwards a slot is positive if an S suffix may precede it.
 * The others are marked if `keep`, and emptied if not.
 */
function induceL({ text, boundaries, slots }: Level, starts: Int32Array, keep: boolean): void {
  for (const position of boundaries.lastPositions) {
    slots[starts[text[position]]++] = entryOfL(text, boundaries, position);
  }
  const kept = keep ? -1 : 0;
  for (let i = 0; i < slots.length; i++) {
    if (i % AHEAD === 0) fetchAhead(text, slots, i);
    const entry = slots[i];
    if (entry > 0) {
      slots[i] = ~entry & kept;
      slots[starts[text[entry - 1]]++] = entryOfL(text, boundaries, entry - 1);
    } else {
      slots[i] = ~entry & (kept | (entry >> 31));
    }
  }
}

/** Marked unless an L suffix precedes it. These marks are as good as random, so they are made with no branch. */
function entryOfL(text: Symbols, boundaries: Boundaries, position: number): number {
  return boundaries.has(position) ? ~position : position ^ ((text[position - 1] - text[position]) >> 31);
}

/** Marked if an L suffix precedes it. */
function entryOfS(text: Symbols, position: number): number {
  return position === 0 ? 0 : position ^ ((text[position] - text[position - 1]) >> 31);
}

/** Places every S suffix, scanning down, and clears all marks. */
function induceS({ text, boundaries, slots }: Level, ends: Int32Array): void {
  for (let i = slots.length - 1; i >= 0; i--) {
    if ((i + 1) % AHEAD === 0) fetchAhead(text, slots, i + 1 - AHEAD);
    const entry = slots[i];
    if (entry < 0) {
      slots[i] = ~entry;
    } else if (!boundaries.has(entry)) {
      slots[--ends[text[entry - 1]]] = entryOfS(text, entry - 1);
    }
  }
}

/** Like `induceS`, but keeps only the LMS positions, which it moves to the front and counts. */
function induceLms({ text, boundaries, slots }: Level, ends: Int32Array): number {
  let top = slots.length;
  for (let i = slots.length - 1; i >= 0; i--) {
    if ((i + 1) % AHEAD === 0) fetchAhead(text, slots, i + 1 - AHEAD);
    const entry = slots[i];
    if (entry < 0) {
      if (!boundaries.has(~entry)) slots[--top] = ~entry;
    } else if (entry > 0 && !boundaries.has(entry)) {
      slots[--ends[text[entry - 1]]] = entryOfS(text, entry - 1);
    }
  }
  slots.copyWithin(0, top);
  return slots.length - top;
}

/**
 * Names the sorted LMS substrings from 1 up, equal ones alike, and counts the names. LMS positions are never
 * neighbours, so the name of `position` fits at `lmsCount + position / 2`; the other slots there are 0.
 */
function nameLmsSubstrings(level: Level, lmsCount: number): number {
  const { text, slots } = level;
  const names = slots.subarray(lmsCount).fill(0);
  // Lengths first. A substring that runs into its document's sentinel equals no other, and gets length 0.
  forEachLms(level, (position, next) => {
    names[position >>> 1] = next > 0 ? next - position + 1 : 0;
  });
  let name = 0;
  let previous = 0;
  let previousLength = 0;
  const sorted = slots.subarray(0, lmsCount);
  for (let i = 0; i < lmsCount; i++) {
    if (i % AHEAD === 0) {
      fetchAhead(text, sorted, i);
      fetchAhead(names, sorted, i, 1);
    }
    const position = sorted[i];
    const length = names[position >>> 1];
    if (length === 0 || length !== previousLength || !isSame(text, position, previous, length)) name++;
    names[position >>> 1] = name;
    previous = position;
    previousLength = length;
  }
  return name;
}

function isSame(text: Symbols, a: number, b: number, length: number): boolean {
  for (let i = 0; i < length; i++) if (text[a + i] !== text[b + i]) return false;
  return true;
}

/**
 * Puts the LMS positions at the front in the order of their whole suffixes, by sorting the suffixes of the string
 * of their names. That string can be one document: no comparison passes a document's last name, which is unique.
 */
function sortLmsSuffixes(level: Level, lmsCount: number, nameCount: number, spare: Int32Array): void {
  const { slots } = level;
  let top = slots.length;
  for (let i = slots.length - 1; i >= lmsCount; i--) if (slots[i] > 0) slots[--top] = slots[i] - 1;

  const reduced = new Uint32Array(slots.buffer, slots.byteOffset + 4 * top, lmsCount);
  const order = slots.subarray(0, lmsCount);
  const between = slots.subarray(lmsCount, top);
  const boundaries = new Boundaries(Uint32Array.of(lmsCount));
  sortLevel(
    { text: reduced, alphabetSize: nameCount, boundaries, slots: order },
    between.length > spare.length ? between : spare,
  );

  let index = lmsCount;
  forEachLms(level, (position) => {
    reduced[--index] = position;
  });
  for (let i = 0; i < lmsCount; i++) order[i] = reduced[order[i]];
}

/** Moves the sorted LMS suffixes from the front to the ends of their buckets, and empties every other slot. */
function spreadLmsSuffixes({ text, slots }: Level, lmsCount: number, ends: Int32Array): void {
  slots.fill(0, lmsCount);
  for (let i = lmsCount - 1; i >= 0; i--) {
    if ((i + 1) % AHEAD === 0) fetchAhead(text, slots, i + 1 - AHEAD);
    const position = slots[i];
    slots[i] = 0;
    slots[--ends[text[position]]] = position;
  }
}
