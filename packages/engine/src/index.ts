export { Engine, type EngineOptions, memoryNeeded } from './engine.ts';
export { type MachineLimits, machineLimits } from './machine-limits.ts';
export type {
  Algorithm,
  BuildPhase,
  BuildProgress,
  BuildRequest,
  BuiltTree,
  ShardShape,
  StepRecord,
} from './types.ts';
