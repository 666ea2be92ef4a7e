import { SuffixmillError } from '@suffixmill/core';

export interface S3Address {
  bucket: string;
  /** As S3 knows it: nothing is escaped. Empty for the whole bucket. */
  path: string;
}

export function isS3Address(text: string): boolean {
  return /^s3:\/\//i.test(text);
}

export function parseS3Address(text: string): S3Address {
  const match = /^s3:\/\/([a-z0-9][\w.-]{1,253}[a-z0-9])(?:\/(.*))?$/is.exec(text);
  if (match) return { bucket: match[1], path: match[2] ?? '' };
  // The text is left out, since people do put keys in addresses.
  throw new SuffixmillError(
    'invalid_argument',
    'an S3 address is s3://BUCKET/PATH. Keys go in AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, ' +
      'and a server in AWS_ENDPOINT_URL.',
  );
}
