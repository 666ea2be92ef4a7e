import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Lines of words from a small vocabulary, the same for the same seed. */
export function prose(bytes: number, seed = 1): string {
  const words = 'the of suffix tree a mill grinds every\n leaf and root to\n'.split(' ');
  let text = '';
  while (text.length < bytes) {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    text += `${words[(seed >>> 16) % words.length]} `;
  }
  return text.slice(0, bytes);
}

/** Each file of a folder, in a form that is quick to compare. */
export function snapshot(folder: string): Record<string, string> {
  return Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'base64')]),
  );
}

export function flipMiddleBit(path: string): void {
  const bytes = readFileSync(path);
  bytes[bytes.length >> 1] ^= 1;
  writeFileSync(path, bytes);
}
