// Loaded into every thread of a worker under test, to stop it at a chosen moment. The product has no hook for that.
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');
const { join } = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { MessagePort, isMainThread } = require('node:worker_threads');

const {
  folder,
  hold,
  holdOpening,
  after,
  skip = 0,
  killPoolThread,
  clockOffset,
} = JSON.parse(process.env.TEST_TRAPS);
const armed = join(folder, 'armed');

// A directory store makes each file visible by renaming it.
if (hold) {
  const { rename } = fs.promises;
  let matches = 0;
  fs.promises.rename = async (from, to) => {
    if (!new RegExp(hold).test(to) || ++matches <= skip) return rename(from, to);
    if (after) await rename(from, to);
    await released();
    if (!after) await rename(from, to);
  };
  syncBuiltinESMExports();
}

if (holdOpening) {
  const { open } = fs.promises;
  fs.promises.open = async (path, ...rest) => {
    if (new RegExp(holdOpening).test(path)) await released();
    return open(path, ...rest);
  };
  syncBuiltinESMExports();
}

// One of Piscina's threads ends instead of answering. Its first tasks only show that it has started.
if (killPoolThread && !isMainThread) {
  let answers = 0;
  const { postMessage } = MessagePort.prototype;
  MessagePort.prototype.postMessage = function (message, ...rest) {
    if (message?.taskId !== undefined && 'result' in message && ++answers > 2 && disarm()) {
      fs.writeSync(2, '{"msg":"pool thread killed"}\n');
      process.exit(1);
    }
    return postMessage.call(this, message, ...rest);
  };
}

if (clockOffset) {
  const RealDate = Date;
  globalThis.Date = class extends RealDate {
    constructor(...args) {
      super(...(args.length > 0 ? args : [Date.now()]));
    }
    static now() {
      return RealDate.now() + clockOffset;
    }
  };
}

async function released() {
  fs.writeSync(2, '{"msg":"held"}\n');
  while (fs.existsSync(armed)) await sleep(10);
}

function disarm() {
  try {
    fs.unlinkSync(armed);
    return true;
  } catch {
    return false;
  }
}
