import { SuffixmillError } from '@suffixmill/core';
import { missingFile } from '../errors.ts';

const KEYS_HINT = 'Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE.';
const FULL = /Quota|StorageFull|InsufficientStorage/;
/** These come with a 4xx status, yet another try may work. */
const PASSING = /^(RequestTimeout|ExpiredToken|NoSuchUpload|OperationAborted|SlowDown|IncompleteBody)$/;

export function statusOf(error: unknown): number | undefined {
  return (error as { $metadata?: { httpStatusCode?: number } } | undefined)?.$metadata?.httpStatusCode;
}

/** Explains what the SDK threw, once its own retries were spent. */
export function s3Fault(error: unknown, action: string, place: string): SuffixmillError {
  if (error instanceof SuffixmillError) return error;
  const { name, message, code } = error as NodeJS.ErrnoException;
  const status = statusOf(error);
  const fault = (kind: 'io_error' | 'unavailable', why: string): SuffixmillError =>
    new SuffixmillError(kind, `cannot ${action} ${place}: ${why}`, { cause: error });

  if (name === 'CredentialsProviderError')
    return fault('io_error', `no credentials were found. ${KEYS_HINT}`);
  if (name === 'NoSuchBucket')
    return fault('io_error', 'there is no such bucket. Create it, or check its name.');
  if (status === 507 || FULL.test(name)) return fault('io_error', 'the bucket is full. Free some space.');
  if (PASSING.test(name) || status === 408 || status === 429 || (status && status >= 500 && status !== 501)) {
    return fault('unavailable', `S3 answers ${status} (${name}). Try again later.`);
  }
  if (status === 404 && action === 'read') return missingFile(place);
  if (status === 401 || status === 403) {
    return fault('io_error', `permission is denied (${name}). Check the keys and the bucket's policy.`);
  }
  if (status === 412) return new SuffixmillError('conflict', `${place} changed while it was being read.`);
  if (status && status >= 300) return fault('io_error', `S3 answers ${status} (${name}: ${message}).`);
  return fault(
    'unavailable',
    `S3 cannot be reached (${code ?? message}). Check AWS_ENDPOINT_URL and the network.`,
  );
}
