import { describeWarning, listInputs, type ReadReport, type Source } from '@suffixmill/corpus';
import { summarize } from '@suffixmill/format';
import { keys, type Store } from '@suffixmill/store';
import { checkBudget } from './build/budget.ts';
import { type BuiltShard, type ShardProgress, secondsSince } from './build/build-shard.ts';
import { Builder } from './build/builder.ts';
import { type BuildOptions, type BuildResult, checkBuildArguments } from './build-options.ts';
import { IndexFolder } from './publish/index-folder.ts';
import { assembleManifest, corpusReport } from './publish/manifest.ts';
import { countPartLines, planParts } from './read/plan.ts';
import { readPart } from './read/read-part.ts';
import type { StagedShard } from './read/staged-shard.ts';

/** About the share of a build's time that reading takes. */
const READ_SHARE = 0.08;

/** Inputs this large will need the pool, whose threads can start while they are read. */
const POOL_BYTES = 2 ** 20;

/**
 * Runs the three steps in this process. All input is read before the first sort, so a broken record or a shard
 * that cannot fit is reported early, and the reader's memory never adds to the engine's.
 */
export async function buildIndex(inputs: readonly string[], options: BuildOptions): Promise<BuildResult> {
  const started = performance.now();
  checkBuildArguments(inputs, options);
  options.signal?.throwIfAborted();
  const folder = await IndexFolder.claim(options.out);
  let builder: Builder | undefined;
  try {
    const listing = await listInputs(inputs, options, folder.path);
    const bytes = listing.sources.reduce((sum, { size = 0 }) => sum + size, 0);
    builder = new Builder(options, { startPool: bytes >= POOL_BYTES && options.algorithm !== 'sais' });
    const { reports, staged } = await readAll(listing.sources, folder.store, {
      ...options,
      memory: builder.memory,
    });
    const { warnings } = corpusReport(reports, listing.warnings);
    checkBudget(staged, builder, options.algorithm);
    const read = secondsSince(started);

    const built = await buildAll(staged, builder, folder.store, options);
    const publishing = performance.now();
    const entries = built.map(({ entry }) => entry);
    const manifest = assembleManifest(reports, entries);
    options.signal?.throwIfAborted();
    // Giving the engine's memory back takes as long as the switch does.
    await Promise.all([folder.commit(manifest), builder.close()]);
    options.onProgress?.({ phase: 'write', fraction: 1, shard: staged.length - 1, shards: staged.length });

    const spent = (phase: keyof BuiltShard['seconds']): number =>
      built.reduce((sum, { seconds }) => sum + seconds[phase], 0);
    const seconds = {
      read: read + spent('load'),
      sort: spent('sort'),
      lcp: spent('lcp'),
      tree: spent('tree'),
      write: spent('write') + secondsSince(publishing),
      total: secondsSince(started),
    };
    return { ...summarize(manifest), seconds, warnings: warnings.map(describeWarning) };
  } finally {
    await builder?.close();
    await folder.release();
  }
}

async function readAll(sources: Source[], store: Store, options: BuildOptions) {
  const { memory, signal, onProgress } = options;
  const parts = await planParts(sources, options);
  const totalBytes = parts.reduce((sum, { bytes }) => sum + bytes, 0);
  const reports: ReadReport[] = [];
  const staged: StagedShard[] = [];
  let firstLine = 1;
  let bytesBefore = 0;
  onProgress?.({ phase: 'read', fraction: 0 });
  for (const [number, part] of parts.entries()) {
    if (part.first !== parts[number - 1]?.first) firstLine = 1;
    const report = await readPart({
      sources,
      part,
      firstLine,
      options,
      memory,
      store,
      prefix: keys.staging('local', `${number}.`),
      durable: false,
      signal,
      onShard: (shard) => void staged.push(shard),
      onProgress(bytes) {
        const done = (bytesBefore + Math.min(bytes, part.bytes)) / Math.max(totalBytes, 1);
        onProgress?.({ phase: 'read', fraction: READ_SHARE * done });
      },
    });
    reports.push(report);
    firstLine += await countPartLines(sources, part);
    bytesBefore += part.bytes;
  }
  return { reports, staged };
}

async function buildAll(shards: StagedShard[], builder: Builder, store: Store, options: BuildOptions) {
  const { algorithm, signal, onProgress } = options;
  const totalSymbols = shards.reduce((sum, { symbols }) => sum + symbols, 1);
  const built: BuiltShard[] = [];
  let symbolsBefore = 0;
  for (const [shard, staged] of shards.entries()) {
    const report = ({ phase, fraction }: ShardProgress): void =>
      onProgress?.({
        phase: phase === 'load' ? 'sort' : phase,
        fraction:
          READ_SHARE + ((1 - READ_SHARE) * (symbolsBefore + fraction * staged.symbols)) / totalSymbols,
        shard,
        shards: shards.length,
      });
    built.push(
      await builder.build({ store: store.location, staged, algorithm }, { signal, onProgress: report }),
    );
    await store.remove(staged.key);
    symbolsBefore += staged.symbols;
  }
  return built;
}
