import type { IndexSummary } from '@suffixmill/format';
import { harmless } from '../terminal/harmless.ts';
import { formatBytes } from '../terminal/quantities.ts';
import { fields } from '../terminal/table.ts';

/** An index for people, with `more` lines below. */
export function describeIndex(summary: IndexSummary, more: Record<string, string> = {}): string[] {
  const { id, documents, symbols, shards, bytes } = summary;
  const perSymbol = symbols > 0 ? ` (${(bytes / symbols).toFixed(1)} bytes a symbol)` : '';
  return fields({
    id,
    kind: describeKind(summary),
    documents,
    symbols,
    shards,
    size: formatBytes(bytes) + perSymbol,
    ...Object.fromEntries(Object.entries(more).map(([label, text]) => [label, harmless(text)])),
  });
}

function describeKind({ kind, width, nucleotide }: IndexSummary): string {
  if (kind === 'tokens') return `${8 * width}-bit tokens`;
  return nucleotide ? 'nucleotide sequence' : kind;
}
