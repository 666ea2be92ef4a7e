import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { serveTask, type TaskContext } from '@suffixmill/pipeline';
import type { HelperCall } from './crew.ts';
import { Helper, type HelperEvent, type HelperSettings } from './helper.ts';

type Method = (args: unknown, context: TaskContext<HelperEvent>) => Promise<unknown>;

// A read leaves large buffers and few objects, so V8 would let some 60 MB of them gather before it collected any.
setFlagsFromString('--expose-gc');
const collectGarbage: () => void = runInNewContext('gc');

serveTask<HelperCall, unknown, HelperEvent, HelperSettings>((settings) => {
  const helper = new Helper(settings);
  return ({ method, args }, context) =>
    (helper[method] as Method).call(helper, args, context).finally(() => {
      if (method === 'read' || method === 'count') setImmediate(collectGarbage);
    });
});
