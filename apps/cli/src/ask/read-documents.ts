import {
  type CorpusDocument,
  describeWarning,
  listInputs,
  markSourceTree,
  readCorpus,
  wholeDocuments,
} from '@suffixmill/corpus';
import type { InputFlags } from '../flags/inputs.ts';
import type { Output } from '../frame/output.ts';

export interface Documents extends AsyncIterable<CorpusDocument> {
  /** How much of the inputs has been read, from 0 to 1, if their size is known. */
  fractionRead(): number | undefined;
}

/** The documents of files and folders, read as `index` reads them, and with the same warnings. */
export async function readDocuments(inputs: string[], options: InputFlags, out: Output): Promise<Documents> {
  const { sources, warnings } = await listInputs(inputs, options);
  const reader = readCorpus(markSourceTree(sources), options);
  const bytes = sources.reduce((total, { size }) => total + (size ?? Number.NaN), 0);
  return {
    async *[Symbol.asyncIterator]() {
      yield* wholeDocuments(reader);
      for (const warning of [...warnings, ...reader.report().warnings]) out.warn(describeWarning(warning));
    },
    fractionRead: () => (bytes > 0 ? Math.min(reader.report().bytesRead / bytes, 1) : undefined),
  };
}
