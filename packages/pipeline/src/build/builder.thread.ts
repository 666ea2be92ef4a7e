import { Engine } from '@suffixmill/engine';
import { serveTask } from '../threads/serve-task.ts';
import { type BuiltShard, buildShard, type ShardProgress, type ShardRequest } from './build-shard.ts';
import type { BuilderSettings } from './builder.ts';

serveTask<ShardRequest, BuiltShard, ShardProgress, BuilderSettings>(({ threads, startPool }) => {
  const engine = new Engine({ threads });
  if (startPool) engine.start();
  return (request, context) => buildShard(engine, request, context);
});
