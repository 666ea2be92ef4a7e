import { SuffixmillError } from '@suffixmill/core';
import type { ListOptions, Source } from '@suffixmill/corpus';
import { unlessMissing } from '../errors.ts';
import { parseS3Address } from './address.ts';
import { Bucket, type S3Object } from './bucket.ts';
import { download } from './download.ts';

/** An object to be read as a corpus. It is plain data, so it can travel in a job. */
export interface S3Input extends Omit<Source, 'open'> {
  address: string;
  size: number;
  /** Reading fails with `conflict` if the object has been replaced since it was listed. */
  etag?: string;
}

interface Found {
  bucket: Bucket;
  /** The address of the prefix that the input is, or lies in. */
  folder: string;
  inFolder?: true;
  objects: S3Object[];
}

/**
 * Finds the objects that `s3://` inputs name: each is an object, or else a prefix that stands for a folder.
 * Order and names are those of the same files on a disk, so both give the same index.
 */
export async function listS3Inputs(
  addresses: readonly string[],
  options: ListOptions = {},
): Promise<S3Input[]> {
  // Loaded only here, so that a query does not pay for the readers.
  const { pathFilter } = await import('@suffixmill/corpus');
  const isWanted = await pathFilter(options);
  const buckets = new Map<string, Bucket>();
  const found: Found[] = [];
  for (const address of addresses) found.push(await lookUp(address, buckets, isWanted));
  const root = found.reduce((common, { folder }) => commonFolder(common, folder), found[0]?.folder ?? '');
  return found.flatMap(({ bucket, inFolder, objects }) =>
    objects.map(({ path, size, etag }) => {
      const address = bucket.address(path);
      return { address, name: address.slice(root.length), size, etag, inFolder };
    }),
  );
}

/** The inputs as sources. Those in one bucket share their connections. */
export function s3Sources(inputs: readonly S3Input[]): Source[] {
  const buckets = new Map<string, Bucket>();
  return inputs.map(({ address, etag, ...source }) => {
    const { bucket, path } = locate(address, buckets);
    return { ...source, open: (range) => download(bucket, path, range, { etag }) };
  });
}

async function lookUp(
  address: string,
  buckets: Map<string, Bucket>,
  isWanted: (path: string) => boolean,
): Promise<Found> {
  const { bucket, path } = locate(address, buckets);
  const isPrefix = path === '' || path.endsWith('/');
  const object = isPrefix ? undefined : await bucket.head(path).catch(unlessMissing);
  if (object) return { bucket, folder: bucket.address(parentOf(path)), objects: [object] };

  const prefix = isPrefix ? path : `${path}/`;
  const objects: S3Object[] = [];
  // Consoles mark a folder with an empty object whose key ends in a slash.
  for await (const listed of bucket.list(prefix)) if (!listed.path.endsWith('/')) objects.push(listed);
  if (objects.length === 0) throw new SuffixmillError('not_found', `${address}: no such object or prefix.`);
  // Not every compatible server lists in byte order.
  objects.sort((a, b) => Buffer.compare(Buffer.from(a.path), Buffer.from(b.path)));
  const wanted = objects.filter(({ path }) => isWanted(path.slice(prefix.length)));
  return { bucket, folder: bucket.address(prefix), inFolder: true, objects: wanted };
}

function locate(address: string, buckets: Map<string, Bucket>): { bucket: Bucket; path: string } {
  const { bucket: name, path } = parseS3Address(address);
  const bucket = buckets.get(name) ?? new Bucket(name);
  buckets.set(name, bucket);
  return { bucket, path };
}

function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

function commonFolder(a: string, b: string): string {
  return b.startsWith(a) ? a : commonFolder(parentOf(a.slice(0, -1)), b);
}
