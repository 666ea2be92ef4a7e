import { type ErrorRecord, toErrorRecord } from '@suffixmill/core';
import { type IndexFiles, OpenedIndex } from '../../opened-index.ts';
import { SCAN_READER } from './loaded-shard.ts';
import { type Pass, workOnPass } from './work.ts';

export interface ThreadTask {
  files: IndexFiles;
  pass: Pass;
  thread: number;
}

export type ThreadOutcome = { answer: unknown } | { error: ErrorRecord };

export default function runTask({ files, pass, thread }: ThreadTask): ThreadOutcome {
  const index = new OpenedIndex(files, SCAN_READER);
  try {
    const work = workOnPass(index, pass, thread);
    let step = work.next();
    while (!step.done) step = work.next();
    return { answer: step.value };
  } catch (error) {
    return { error: toErrorRecord(error) };
  } finally {
    index.close();
  }
}
