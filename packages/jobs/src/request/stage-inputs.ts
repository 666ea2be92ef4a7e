import { SuffixmillError } from '@suffixmill/core';
import {
  documentsSource,
  listInputs,
  mergeWarnings,
  type ReadWarning,
  type Source,
} from '@suffixmill/corpus';
import { planParts } from '@suffixmill/pipeline';
import { isS3Address, listS3Inputs, type Store } from '@suffixmill/store';
import type { SubmitInput, SubmitOptions, Upload } from '../client/job-queue.ts';
import { type Incoming, type Input, openInputs, Packer } from './inputs.ts';
import type { IndexRequest } from './request.ts';

interface Staged {
  inputs: Input[];
  /** What was left out of folders. */
  warnings: ReadWarning[];
}

/** Puts a job's inputs where every worker can read them, and plans who reads what. */
export async function stageInputs(
  store: Store,
  id: string,
  input: SubmitInput,
  submitOptions: SubmitOptions,
): Promise<{ request: IndexRequest; warnings: ReadWarning[] }> {
  const { format, field, idField, encoding, delimiter, endToken, skipInvalid, shardSize, algorithm } =
    submitOptions;
  const options = {
    format,
    field,
    idField,
    encoding,
    delimiter,
    endToken,
    skipInvalid,
    shardSize,
    algorithm,
  };
  const { inputs, warnings } = await stage(store, id, input, submitOptions);
  const parts = await planParts(openInputs(store, id, inputs), options);
  return { request: { kind: 'index', name: submitOptions.name, options, inputs, parts }, warnings };
}

async function stage(store: Store, id: string, input: SubmitInput, options: SubmitOptions): Promise<Staged> {
  const { signal, onUpload } = options;
  const packer = (total: number | null) =>
    new Packer(store, id, signal, (bytes) => onUpload?.({ bytes, total }));
  if (isPaths(input)) return stagePaths(input, options, packer);
  if (typeof input === 'object' && input && 'uploads' in input) {
    const inputs = await packer(null).pack(fromUploads(input.uploads));
    if (inputs.length > 0) return { inputs, warnings: [] };
  } else if (typeof input === 'object' && input && 'documents' in input) {
    checkDocumentOptions(options);
    const source = documentsSource(input.documents);
    return { inputs: await packer(source.size ?? null).pack([fromSource(source)]), warnings: [] };
  }
  throw new SuffixmillError(
    'invalid_argument',
    'a job needs input: a list of paths, some uploads, or documents.',
  );
}

function isPaths(input: SubmitInput): input is readonly string[] {
  return Array.isArray(input) && input.length > 0 && input.every((path) => typeof path === 'string');
}

/** Every input is found before any is copied, so that a misspelt one is refused at once. `s3://` ones stay put. */
async function stagePaths(
  paths: readonly string[],
  { include, exclude }: SubmitOptions,
  packerOf: (total: number | null) => Packer,
): Promise<Staged> {
  const listings = await Promise.all(
    runsOf(paths, isS3Address).map(async (run) =>
      isS3Address(run[0])
        ? { remote: await listS3Inputs(run, { include, exclude }), sources: [], warnings: [] }
        : { remote: [], ...(await listInputs(run, { include, exclude })) },
    ),
  );
  const total = listings
    .flatMap(({ sources }) => sources)
    .reduce((sum, { size }) => sum + (size ?? Number.NaN), 0);
  const packer = packerOf(Number.isNaN(total) ? null : total);
  const inputs: Input[][] = [];
  for (const { remote, sources } of listings) inputs.push(remote, await packer.pack(sources.map(fromSource)));
  return { inputs: inputs.flat(), warnings: mergeWarnings(listings.map(({ warnings }) => warnings)) };
}

/** Cuts `items` wherever `test` changes its answer. */
function runsOf<Item>(items: readonly Item[], test: (item: Item) => boolean): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const last = runs.at(-1);
    if (last && test(last[0]) === test(item)) last.push(item);
    else runs.push([item]);
  }
  return runs;
}

function fromSource(source: Source): Incoming {
  return {
    name: source.name,
    inFolder: source.inFolder,
    isPipe: source.size === undefined,
    open: () => source.open(),
  };
}

async function* fromUploads(uploads: AsyncIterable<Upload> | Iterable<Upload>): AsyncIterable<Incoming> {
  for await (const { name, stream, origin } of uploads) {
    yield { name, inFolder: origin === 'folder' || undefined, isPipe: origin === 'pipe', open: () => stream };
  }
}

/** Documents are stored as JSON Lines, which these options would have misread. */
function checkDocumentOptions({ format = 'auto', field, idField, encoding }: SubmitOptions): void {
  if (format === 'auto' && [field, idField, encoding].every((option) => option === undefined)) return;
  throw new SuffixmillError(
    'invalid_argument',
    'format, field, idField and encoding say how files are read, so they do not go with documents.',
  );
}
