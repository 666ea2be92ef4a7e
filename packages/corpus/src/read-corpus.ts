import type { DocumentBatch } from './batches/batch.ts';
import { LIMITS, type Limits } from './limits.ts';
import { checkReadOptions, type ReadOptions } from './options.ts';
import { readSource } from './read-source.ts';
import { type Conditions, Corpus, Reading } from './reading.ts';
import type { ReadReport } from './report/report.ts';
import type { Source } from './sources/source.ts';
import { readPart, type SourcePart } from './split-source.ts';

/** Batches of documents, to be walked once. */
export interface CorpusReader extends AsyncIterable<DocumentBatch> {
  /** What has been read so far. `width` is final from the first batch on, and the rest after the last. */
  report(): ReadReport;
}

/** Reads sources, or parts of them, in order, one open at a time. */
export function readCorpus(
  sources: Iterable<Source | SourcePart>,
  options: ReadOptions & Conditions = {},
  limits: Limits = LIMITS,
): CorpusReader {
  const settings = { ...options, limits };
  const corpus = new Corpus();
  const { out } = corpus;

  async function* batches(): AsyncIterator<DocumentBatch> {
    await checkReadOptions(options);
    for (const item of sources) {
      options.signal?.throwIfAborted();
      const reading = new Reading(('source' in item ? item.source : item).name, settings, corpus);
      for await (const _ of 'source' in item ? readPart(item, reading) : readSource(item, reading)) {
        options.signal?.throwIfAborted();
        if (!out.isFull) continue;
        // Empty files go with any kind, but a batch that has left fixes the width.
        if (corpus.kinded.kindSource === undefined) reading.declare('text');
        yield out.take();
      }
    }
    if (!out.isEmpty) yield out.take();
  }

  return {
    [Symbol.asyncIterator]: batches,
    report: () => ({
      ...corpus.kinded,
      documents: out.documents,
      symbols: out.symbols,
      bytesRead: corpus.bytesRead,
      warnings: corpus.warnings.list(),
    }),
  };
}
