import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Bench, Suite } from '../bench.ts';
import { run } from '../measure/processes.ts';
import { once } from '../measure/rounds.ts';
import type { CountSample } from '../probes/count.ts';
import type { ListingSample } from '../probes/listing.ts';
import { megabytes, nanoseconds, ratio, seconds, times, whole } from '../report/units.ts';
import { patternsFrom } from '../supplies/synthetic.ts';

export const core: Suite = {
  name: 'core',
  about: "suffixmill/core, beside mnemonist and libdivsufsort's search",
  gigabytes: 1,
  async run(bench) {
    const text = (await bench.corpora.bytes('english')).subarray(0, bench.corpora.scaled(4e6));
    const file = join(bench.scratch, 'text');
    writeFileSync(file, text);
    await compareSorts(bench, file);
    await compareCounts(bench, file, patternsFrom(text, bench.corpora.scaled(500_000)));
    await compareListings(bench);
  },
};

async function compareSorts({ tools, report }: Bench, file: string): Promise<void> {
  const sortWith = (library: string) => () => tools.probe<{ seconds: number }>('suffix-array', file, library);
  const sorts = await report.contest('suffixArray', {
    suffixmill: sortWith('suffixmill'),
    mnemonist: once(sortWith('mnemonist')),
  });
  for (const [library, sort] of Object.entries(sorts)) {
    const row = { library, time: seconds(sort.seconds), 'peak memory': megabytes(sort.peakBytes) };
    report.row('The suffix array of a string', row);
  }
  const lead = sorts.mnemonist.seconds / sorts.suffixmill.seconds;
  report.atLeast("suffixArray: mnemonist's time over ours", lead, 15, times);
}

async function compareCounts(
  { tools, report, scratch }: Bench,
  file: string,
  patterns: Buffer[],
): Promise<void> {
  const packed = join(scratch, 'patterns');
  writeFileSync(packed, Buffer.concat(patterns.flatMap((pattern) => [Buffer.of(pattern.length), pattern])));
  const divsufsort = await report.optional('libdivsufsort', () => tools.driver('divsufsort'));
  const search = async (driver: string): Promise<Omit<CountSample, 'firstSeconds'>> =>
    JSON.parse(await run([driver, 'search', file, packed]));
  const { ours, theirs } = await report.contest('count', {
    ours: () => tools.probe<CountSample>('count', file, packed),
    theirs: divsufsort ? () => search(divsufsort) : undefined,
  });
  report.row('Time to count one pattern', {
    patterns: whole(patterns.length),
    'count, first pass': nanoseconds(ours.firstSeconds / patterns.length),
    'count, second pass': nanoseconds(ours.seconds / patterns.length),
    'sa_search, second pass': nanoseconds(ratio(theirs?.seconds, patterns.length)),
  });
  report.atMost("count: our time over sa_search's", ratio(ours.seconds, theirs?.seconds), 2, times);
  report.check("count: the total equals sa_search's", theirs && ours.occurrences === theirs.occurrences);
}

async function compareListings({ corpora, tools, report }: Bench): Promise<void> {
  const many = corpora.scaled(1e6);
  const { listing } = await report.contest('documents', {
    listing: () => tools.probe<ListingSample>('listing', many),
  });
  report.row('Time to list 2 documents', {
    '10 occurrences': nanoseconds(listing.rare),
    [`${whole(many)} occurrences`]: nanoseconds(listing.common),
  });
  report.atMost('documents: time with many occurrences over ten', listing.common / listing.rare, 1.5, times);
  report.check('documents: the right two are listed', listing.isRight);
}
