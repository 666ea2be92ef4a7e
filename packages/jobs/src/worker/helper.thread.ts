import { serveTask, type TaskContext } from '@suffixmill/pipeline';
import type { HelperCall } from './crew.ts';
import { Helper, type HelperEvent, type HelperSettings } from './helper.ts';

type Method = (args: unknown, context: TaskContext<HelperEvent>) => Promise<unknown>;

serveTask<HelperCall, unknown, HelperEvent, HelperSettings>((settings) => {
  const helper = new Helper(settings);
  return ({ method, args }, context) => (helper[method] as Method).call(helper, args, context);
});
