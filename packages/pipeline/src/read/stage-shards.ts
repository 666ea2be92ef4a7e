import type { DocumentBatch } from '@suffixmill/corpus';
import { bytesOf } from '@suffixmill/format';
import type { Store } from '@suffixmill/store';
import { abortable } from '../abortable.ts';
import { writeBehind } from '../write-behind.ts';
import { ShardDraft, startOf } from './shard-draft.ts';
import { createRunBuffers } from './staged-file.ts';
import { readExtents, type StagedShard } from './staged-shard.ts';

export interface StagingTarget {
  store: Store;
  /** The files' keys are this and a number from 0. Two attempts that overlap write the same bytes. */
  prefix: string;
  /** False if the files need not outlast a power cut. Default: true. */
  durable?: boolean;
  signal?: AbortSignal;
  /** Awaited for each shard in turn, once it is whole. Its file is not read here again, and may be removed. */
  onShard(staged: StagedShard): Promise<void> | void;
}

/**
 * Cuts a stream of documents into shards, and streams each to the store. No text is held: when a document
 * turns out not to fit, what was written of it is copied from the full shard's file to the next.
 */
export async function stageShards(
  batches: AsyncIterable<DocumentBatch>,
  shardSize: number,
  { store, prefix, durable, signal, onShard }: StagingTarget,
): Promise<void> {
  const input = new BatchCursor(batches[Symbol.asyncIterator](), signal);
  const runs = createRunBuffers();
  let full: ReturnType<ShardDraft['finish']> | undefined;

  async function* contentOf(draft: ShardDraft): AsyncIterable<Uint8Array> {
    if (full) {
      for await (const bytes of readExtents(store, full.staged.key, full.overhang, signal)) {
        yield* draft.addOpenText(bytes);
      }
      await onShard(full.staged);
    }
    yield* fill(draft, input);
    yield* draft.file.end();
  }

  try {
    await input.advance();
    for (let number = 0; input.batch; number++) {
      const draft = new ShardDraft(input.batch.width, shardSize, runs);
      await store.write(prefix + number, writeBehind(contentOf(draft)), { signal, durable });
      full = draft.finish(prefix + number);
    }
    if (full) await onShard(full.staged);
  } finally {
    input.close();
  }
}

/** Takes documents until the shard is full, or there are no more. */
async function* fill(draft: ShardDraft, input: BatchCursor): AsyncIterable<Uint8Array> {
  for (; input.batch; await input.advance()) {
    const { batch, document } = input;
    input.document = draft.fitting(batch, document);
    yield* draft.addDocuments(batch, document, input.document);
    const open = batch.text.subarray(startOf(batch.ends, batch.ends.length));
    if (input.document < batch.ends.length || !draft.hasRoomFor(open.length)) return;
    yield* draft.addOpenText(bytesOf(open));
  }
}

/** The first document that no shard has taken. */
class BatchCursor {
  batch: DocumentBatch | undefined;
  document = 0;
  readonly #batches: AsyncIterator<DocumentBatch>;
  readonly #signal?: AbortSignal;

  constructor(batches: AsyncIterator<DocumentBatch>, signal?: AbortSignal) {
    this.#batches = batches;
    this.#signal = signal;
  }

  async advance(): Promise<void> {
    this.document = 0;
    do this.batch = (await abortable(this.#batches.next(), this.#signal)).value;
    while (this.batch?.text.length === 0 && this.batch.ends.length === 0);
  }

  /** Lets go of the source, without waiting for one that has stalled. */
  close(): void {
    this.#batches.return?.().catch(() => {});
  }
}
