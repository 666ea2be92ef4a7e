import { SuffixmillError } from '@suffixmill/core';
import fc from 'fast-check';
import { expect } from 'vitest';
import { recordFields } from '../batches/records.ts';
import { wholeDocuments } from '../batches/whole-documents.ts';
import { asBuffer } from '../bytes/byte-buffer.ts';
import { LIMITS, type Limits } from '../limits.ts';
import type { ReadOptions } from '../options.ts';
import { readCorpus } from '../read-corpus.ts';
import { describeWarning } from '../report/warnings.ts';
import { memorySource, type Source } from '../sources/source.ts';
import type { SourcePart } from '../split-source.ts';

export type TestOptions = ReadOptions & { memory?: number; limits?: Partial<Limits> };
type Content = string | Uint8Array;

/** Everything that reading gives, in a form that tests can compare. Binary texts are Latin-1 strings. */
export async function readAll(sources: (Source | SourcePart)[], { limits, ...options }: TestOptions = {}) {
  const reader = readCorpus(sources, options, { ...LIMITS, ...limits });
  const documents = [];
  for await (const document of wholeDocuments(reader)) documents.push(document);
  const report = reader.report();
  const encoding = report.kind === 'binary' ? 'latin1' : 'utf8';
  return {
    texts: documents.map(({ text }) =>
      report.kind === 'tokens' ? [...text] : asBuffer(text).toString(encoding),
    ),
    names: documents.map(({ name }) => name),
    fields: documents.map(({ record }) => recordFields(record)),
    warnings: report.warnings.map(describeWarning),
    documents,
    report,
  };
}

export function read(name: string, content: Content, options?: TestOptions) {
  return readAll([memorySource(name, content)], options);
}

/** The error that reading ends with, as "code: message". */
export async function failure(name: string, content: Content, options?: TestOptions): Promise<string> {
  const result = await outcome(memorySource(name, content), options);
  if (typeof result !== 'string') throw new Error(`${name} was read as ${JSON.stringify(result.texts)}`);
  return result;
}

/** What reading gives, or its error. An error of any other class than ours is thrown. */
export function outcome(source: Source, options?: TestOptions) {
  return readAll([source], options).catch((error) => {
    if (error instanceof SuffixmillError) return `${error.code}: ${error.message}`;
    throw error;
  });
}

/** A stream whose chunks end at `cuts`. Each is overwritten once the next is asked for. */
export function chunkedSource(name: string, content: Content, cuts: number[]): Source {
  const bytes = Buffer.from(content);
  return {
    name,
    async *open() {
      for (const [i, end] of [...cuts, bytes.length].entries()) {
        const chunk = Buffer.from(bytes.subarray(cuts[i - 1] ?? 0, end));
        yield chunk;
        chunk.fill(0xaa);
      }
    },
  };
}

/** Reads `content` whole, then cut in two at every byte, then a byte at a time, and expects one outcome. */
export async function readAtEveryBoundary(name: string, content: Content, options?: TestOptions) {
  const whole = await outcome(memorySource(name, content), options);
  const positions = Array.from({ length: Buffer.byteLength(content) }, (_, at) => at);
  for (const cuts of [...positions.map((at) => [at]), positions]) {
    const cut = await outcome(chunkedSource(name, content, cuts), options);
    if (JSON.stringify(cut) !== JSON.stringify(whole)) expect(cut, `cut at ${cuts}`).toEqual(whole);
  }
  return whole;
}

/** A seeded property test. */
export function check<T>(inputs: fc.Arbitrary<T>, numRuns: number, holds: (input: T) => Promise<void>) {
  return fc.assert(fc.asyncProperty(inputs, holds), { seed: 5, numRuns });
}

/** Strings made of `pieces`, to reach a parser's corners far more often than random bytes would. */
export function soup(pieces: string[], maxLength: number): fc.Arbitrary<string> {
  return fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));
}

export const latin1 = (text: string): Buffer => Buffer.from(text, 'latin1');
export const jsonLines = (records: unknown[]): string =>
  records.map((record) => `${JSON.stringify(record)}\n`).join('');
