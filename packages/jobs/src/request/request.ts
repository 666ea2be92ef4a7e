import { SuffixmillError, toErrorRecord } from '@suffixmill/core';
import type { Algorithm } from '@suffixmill/engine';
import type { Part, ShapeOptions } from '@suffixmill/pipeline';
import { keys, readWhole, type Store } from '@suffixmill/store';
import type { DedupShape } from '../client/job-queue.ts';
import type { Outline } from '../flow/flow.ts';
import type { PartOutline } from '../flow/steps.ts';
import { checkFormat, JOB_FORMAT } from '../ledger/format.ts';
import { type Input, inputBytes } from './inputs.ts';

export interface IndexRequest {
  kind: 'index';
  name: string;
  options: ShapeOptions & { algorithm?: Algorithm };
  inputs: Input[];
  /** Planned once, at submission, so that every worker and every retry agrees on it. */
  parts: Part[];
}

export interface DedupRequest {
  kind: 'dedup';
  name: string;
  /** The version that was current at submission, and its index. */
  version: string;
  index: string;
  options: DedupShape;
}

/** All that was asked of a job. It may be large, so it lies in the store, where it also outlives Redis. */
export type JobRequest = IndexRequest | DedupRequest;

const requestKey = (id: string): string => keys.staging(id, 'request.json');

export async function writeRequest(store: Store, id: string, request: JobRequest): Promise<void> {
  await store.write(
    requestKey(id),
    Buffer.from(`${JSON.stringify({ formatVersion: JOB_FORMAT, ...request })}\n`),
  );
}

export async function readRequest(store: Store, id: string): Promise<JobRequest> {
  const bytes = await readWhole(store, requestKey(id)).catch((error) => {
    if (toErrorRecord(error).code !== 'not_found') throw error;
    throw new SuffixmillError(
      'not_found',
      `the inputs of job ${id} are not in ${store.location}.\n` +
        'Give clients and workers the same store. If clean-up has removed the inputs, submit them again.',
    );
  });
  let request: JobRequest & { formatVersion: number };
  try {
    request = { ...JSON.parse(bytes.toString()) };
  } catch {
    throw new SuffixmillError(
      'corrupt_index',
      `${store.location}/${requestKey(id)} is damaged. Submit the job again.`,
    );
  }
  checkFormat(request.formatVersion, id);
  return request;
}

export function totalBytes(request: JobRequest): number {
  return request.kind === 'index' ? request.inputs.reduce((sum, input) => sum + inputBytes(input), 0) : 0;
}

export function outlineOf(request: JobRequest): Outline {
  const groups: PartOutline[][] = [];
  const parts = request.kind === 'index' ? request.parts : [];
  for (const [part, { first, range, bytes }] of parts.entries()) {
    if (range && parts[part - 1]?.first === first) groups[groups.length - 1].push({ part, bytes });
    else groups.push([{ part, bytes }]);
  }
  return { kind: request.kind, groups };
}
