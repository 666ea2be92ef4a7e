import { SuffixmillError } from '@suffixmill/core';
import { DirectoryStore } from './directory/directory-store.ts';
import { isS3Address } from './s3/address.ts';
import { S3Store } from './s3/s3-store.ts';
import type { Store } from './store.ts';

/** Opens a folder or `s3://BUCKET/PREFIX`. It touches nothing until the store is used, and needs no closing. */
export function openStore(location: string): Store {
  if (isS3Address(location)) return new S3Store(location);
  const scheme = /^[a-z][a-z\d+.-]+:\/\//i.exec(location)?.[0];
  if (!scheme && location.trim()) return new DirectoryStore(location);
  const given = scheme ? `a ${scheme} address` : 'an empty path';
  throw new SuffixmillError('invalid_argument', `a store is a folder or s3://BUCKET/PREFIX, not ${given}.`);
}
