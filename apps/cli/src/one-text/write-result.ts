import type { Output } from '../frame/output.ts';
import { harmless } from '../terminal/harmless.ts';
import { formatBytes } from '../terminal/quantities.ts';
import { wrongUsage } from './read-texts.ts';

/** Puts `content` where `--out` says. Unless that is standard output, `facts` are the command's result. */
export async function writeResult(
  out: Output,
  path: string,
  content: string | Uint8Array,
  facts: object,
): Promise<void> {
  if (path === '-') {
    if (out.json) throw wrongUsage('--json and --out - cannot share standard output.');
    return out.raw(content);
  }
  const { writeOutputFile } = await import('@suffixmill/store');
  await writeOutputFile(path, [content]);
  const bytes = Buffer.byteLength(content);
  await out.result({ ...facts, bytes }, () => `Wrote ${formatBytes(bytes)} to ${harmless(path)}.`);
}
