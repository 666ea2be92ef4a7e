import { createHash, type Hash } from 'node:crypto';

/** Every id and digest is the first 128 bits of a SHA-256, in lower-case hexadecimal. */
export const DIGEST_LENGTH = 32;

export function startHash(): Hash {
  return createHash('sha256');
}

export function finishHash(hash: Hash): string {
  return hash.digest('hex').slice(0, DIGEST_LENGTH);
}

export function digestOf(content: Uint8Array | string): string {
  return finishHash(startHash().update(content));
}

export function isDigest(value: unknown): value is string {
  return typeof value === 'string' && /^[0-9a-f]{32}$/.test(value);
}
