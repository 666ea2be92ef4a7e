import { SuffixmillError } from '@suffixmill/core';
import type { DocumentBatch } from './batches/batch.ts';
import { BatchWriter } from './batches/batch-writer.ts';
import type { ReadOptions } from './options.ts';
import { emptyReport, type ReadReport } from './report/report.ts';
import type { ByteRange, Source } from './sources/source.ts';

/** The lines of a source that start within a range of its bytes. */
export interface SourcePart extends ByteRange {
  source: Source;
  /** One more than the sum of `countLines` over the ranges before it. */
  firstLine: number;
}

/** Batches of documents, to be walked once. */
export interface CorpusReader extends AsyncIterable<DocumentBatch> {
  /** What has been read so far. `width` is final from the first batch on, and the rest after the last. */
  report(): ReadReport;
}

/** Reads sources, or parts of them, in order, one open at a time. */
export function readCorpus(
  sources: Iterable<Source | SourcePart>,
  options: ReadOptions & { signal?: AbortSignal } = {},
): CorpusReader {
  const out = new BatchWriter();
  const report = emptyReport();
  async function* batches(): AsyncIterator<DocumentBatch> {
    for (const item of sources) {
      options.signal?.throwIfAborted();
      const source = 'source' in item ? item.source : item;
      const chunks: Uint8Array[] = [];
      for await (const chunk of source.open()) chunks.push(chunk);
      const bytes = Buffer.concat(chunks);
      report.bytesRead += bytes.length;
      const auto = source.name.endsWith('.jsonl') ? 'jsonl' : 'text';
      const format = (options.format ?? 'auto') === 'auto' ? auto : options.format;
      report.kind = format === 'binary' ? 'binary' : 'text';
      report.kindSource ??= source.name;
      if (format === 'text' || format === 'binary') {
        out.text.append(bytes);
        out.names.appendString(source.name);
        out.endDocument();
      } else if (format === 'lines' || format === 'jsonl') {
        for (const [index, line] of bytes.toString().replace(/\n$/, '').split('\n').entries()) {
          const field = options.field ?? 'text';
          const record = format === 'jsonl' ? JSON.parse(line) : undefined;
          out.text.appendString(record ? record[field] : line);
          out.names.appendString(String(record?.id ?? record?.name ?? `${source.name}:${index + 1}`));
          if (record)
            out.records.appendString(JSON.stringify({ ...record, [field]: '\0' }).replace('"\\u0000"', '\0'));
          out.endDocument();
        }
      } else throw new SuffixmillError('invalid_argument', `The format ${format} cannot be read.`);
      if (!out.isEmpty) yield out.take();
    }
  }
  return {
    [Symbol.asyncIterator]: batches,
    report: () => ({ ...report, documents: out.documents, symbols: out.symbols }),
  };
}
