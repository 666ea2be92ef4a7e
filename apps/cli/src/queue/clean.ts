import type { CleanOptions, CleanReport } from '@suffixmill/jobs';
import { redisFlag, storeFlag } from '../flags/service.ts';
import { parseDuration, parsePositive } from '../flags/values.ts';
import { type Context, command, run } from '../frame/command.ts';
import { formatBytes, plural } from '../terminal/quantities.ts';
import { useQueue } from './service.ts';

type CleanFlags = CleanOptions & { redis: string; store: string };

export const cleanCommand = command(
  'clean',
  'remove old versions and abandoned files from the store',
  'clean --keep 2 --dry-run --redis redis://127.0.0.1:6379 --store ./store',
)
  .addOption(redisFlag().makeOptionMandatory())
  .addOption(storeFlag().makeOptionMandatory())
  .option(
    '--keep <n>',
    'versions of each name that stay, the current one included (default: 3)',
    parsePositive,
  )
  .option('--grace <time>', 'spare what was written or current within this time (default: 1d)', parseDuration)
  .option(
    '--keep-results <time>',
    'how long the results of dedup jobs stay (default: for ever)',
    parseDuration,
  )
  .option('--dry-run', 'only say what would be removed')
  .action(run(clean));

async function clean({ out }: Context, { redis, store, ...options }: CleanFlags): Promise<void> {
  const report = await useQueue({ redis, store }, (queue) => queue.clean(options));
  await out.result(report, showReport);
}

function showReport(report: CleanReport): string[] {
  const counts = {
    version: report.versions.length,
    manifest: report.manifests,
    shard: report.shards,
    'staged file': report.staging,
    result: report.results,
    'unfinished write': report.unfinished,
  };
  const removed = Object.entries(counts).flatMap(([what, count]) => (count > 0 ? plural(count, what) : []));
  if (removed.length === 0) return ['Nothing to remove.'];
  return [
    `${report.dryRun ? 'Would remove' : 'Removed'} ${removed.join(', ')}: ${formatBytes(report.bytes)}.`,
    ...report.versions.map(({ name, version }) => `  ${name} ${version}`),
  ];
}
