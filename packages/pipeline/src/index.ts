export type { BuiltShard, ShardProgress } from './build/build-shard.ts';
export { Builder } from './build/builder.ts';
export { buildIndex } from './build-index.ts';
export type { BuildOptions, BuildProgress, BuildResult } from './build-options.ts';
export { assembleManifest } from './publish/manifest.ts';
export {
  type PullResult,
  type PullSource,
  pull,
  storeSource,
} from './publish/pull.ts';
export {
  countPartLines,
  DEFAULT_SHARD_SIZE,
  type Part,
  planParts,
  type ShapeOptions,
} from './read/plan.ts';
export { readPart } from './read/read-part.ts';
export type { StagedShard } from './read/staged-shard.ts';
export type { TaskContext } from './threads/protocol.ts';
export { serveTask } from './threads/serve-task.ts';
export { type RunOptions, TaskThread } from './threads/task-thread.ts';
