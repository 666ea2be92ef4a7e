import { Engine, type EngineOptions } from '@suffixmill/engine';
import { serveTask } from '../threads/serve-task.ts';
import { type BuiltShard, buildShard, type ShardProgress, type ShardRequest } from './build-shard.ts';

serveTask<ShardRequest, BuiltShard, ShardProgress, EngineOptions>((options) => {
  const engine = new Engine(options);
  return (request, context) => buildShard(engine, request, context);
});
