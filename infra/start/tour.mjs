import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { announce } from '../setup/run.mjs';
import { CommandFailed, runCommand, startCommand, stopCommands } from './commands.mjs';

const USUAL_PORT = 7700;

/** Starts the service, sends the corpus through its queue, asks it a question, and goes on serving. */
export async function runService({ corpus, folder, up }) {
  const flags = { ...up, '--port': up['--port'] ?? ((await isFree(USUAL_PORT)) ? USUAL_PORT : 0) };
  announce('starting Redis, the server and a worker');
  const service = startCommand(['up', '--json', ...Object.entries(flags).flat().map(String)], {
    cwd: folder,
  });
  const tour = async () => {
    const { url, store, redis = up['--redis'] ?? process.env.SUFFIXMILL_REDIS } = await service.json;
    const env = { SUFFIXMILL_REDIS: redis, SUFFIXMILL_STORE: store, SUFFIXMILL_SERVER: undefined };
    announce(`indexing "${corpus.name}" through the queue`);
    await runCommand(['submit', ...corpus.inputs, '--name', corpus.name, '--wait'], {
      cwd: corpus.folder,
      env,
    });
    const token = up['--token'] ?? process.env.SUFFIXMILL_TOKEN;
    await showAnswer(corpus, [corpus.name, '--server', url], {
      SUFFIXMILL_STORE: undefined,
      SUFFIXMILL_TOKEN: token,
    });
    console.log(`\nStill serving; Ctrl-C stops it.\nDashboard: ${url}`);
  };
  await reportingFailure(Promise.all([tour(), service.ended]));
}

/** The same job and question, with no Redis. */
export async function runInProcess({ corpus, up }) {
  const out = join(up['--data'], `${corpus.name}.idx`);
  const resources = ['--threads', '--memory'].flatMap((flag) => (flag in up ? [flag, up[flag]] : []));
  const building = runCommand(['index', ...corpus.inputs, '--out', out, ...resources], {
    cwd: corpus.folder,
  });
  await reportingFailure(building.then(() => showAnswer(corpus, [out])));
}

async function showAnswer(corpus, index, env) {
  const pattern = corpus.pattern ?? (await firstWord(index, env));
  if (pattern === undefined) return;
  const words = ['search', ...index, '--limit', '5', pattern];
  console.log(
    `\n$ node dist/cli.js ${words.map((word) => (/^[\w./:-]+$/.test(word) ? word : `'${word}'`)).join(' ')}`,
  );
  await runCommand(words, { env });
}

/** Something to look for in a corpus that we know nothing of. */
async function firstWord(index, env) {
  const { documents } = await runCommand(['info', ...index, '--json'], { env });
  if (documents === 0) return undefined;
  const { text } = await runCommand(['get', ...index, '0', '--end', '1000', '--json'], { env });
  if (Array.isArray(text)) return text.slice(0, 2).join(',') || '0';
  return /[\p{L}\p{N}]{3,12}/u.exec(text)?.[0] ?? 'a';
}

async function reportingFailure(work) {
  try {
    await work;
  } catch (error) {
    stopCommands();
    if (!(error instanceof CommandFailed)) throw error;
    process.exitCode = error.status;
  }
}

async function isFree(port) {
  const server = createServer().listen(port, '127.0.0.1');
  try {
    await once(server, 'listening');
    await once(server.close(), 'close');
    return true;
  } catch {
    return false;
  }
}
