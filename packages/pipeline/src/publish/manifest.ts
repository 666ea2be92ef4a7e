import { SuffixmillError } from '@suffixmill/core';
import {
  describeWarning,
  mergeReports,
  mergeWarnings,
  type ReadReport,
  type ReadWarning,
} from '@suffixmill/corpus';
import { createManifest, type Manifest, type ShardEntry } from '@suffixmill/format';

/** The report of all parts, given in order, with the warnings of their listing. Throws unless they make an index. */
export function corpusReport(reports: readonly ReadReport[], ofListing: ReadWarning[] = []): ReadReport {
  const report = mergeReports(reports);
  report.warnings = mergeWarnings([ofListing, report.warnings]);
  if (report.documents > 0) return report;
  const clues = report.warnings.map((warning) => `\nReading ${describeWarning(warning)}`).join('');
  throw new SuffixmillError(
    'invalid_input',
    `the inputs hold no documents, so there is nothing to index.${clues}`,
  );
}

/**
 * The third step, from the parts' reports and the shards' entries, both in input order. An `IndexFolder` or a
 * store's `Catalog` then makes the manifest visible.
 */
export function assembleManifest(reports: readonly ReadReport[], entries: ShardEntry[]): Manifest {
  const report = corpusReport(reports);
  const manifest = createManifest(report, entries);
  if (manifest.documents !== report.documents || manifest.symbols !== report.symbols) {
    const counts = `${report.documents} documents were read, but the shards hold ${manifest.documents}`;
    throw new SuffixmillError('internal', `the index would not be whole: ${counts}.`);
  }
  return manifest;
}
