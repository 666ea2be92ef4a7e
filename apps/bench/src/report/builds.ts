import type { Build } from '../measure/suffixmill.ts';
import type { Row } from './report.ts';
import { bytes, megabytes, seconds, whole } from './units.ts';

export function phaseCells({ phases, seconds: total }: Build): Row {
  return {
    read: seconds(phases.read),
    sort: seconds(phases.sort),
    LCP: seconds(phases.lcp),
    tree: seconds(phases.tree),
    write: seconds(phases.write),
    'whole command': seconds(total),
  };
}

/** The columns of any table of builds. */
export function buildCells(build: Build): Row {
  return {
    symbols: whole(build.symbols),
    documents: whole(build.documents),
    shards: whole(build.shards),
    ...phaseCells(build),
    'peak memory': megabytes(build.peakBytes),
    'disk a symbol': bytes(build.bytes / build.symbols),
  };
}
