import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { dist } from '../build/paths.mjs';

const running = new Set();
let isStopping = false;

/** A command failed, and has said why itself. */
export class CommandFailed extends Error {
  constructor(status) {
    super(`ended with status ${status}`);
    this.status = status;
  }
}

/** Starts `suffixmill`. `json` resolves with the object that it prints, if `--json` is among the words. */
export function startCommand(words, { cwd, env } = {}) {
  if (isStopping) throw new CommandFailed(1);
  const child = spawn(process.execPath, [join(dist, 'cli.js'), ...words], {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['inherit', words.includes('--json') ? 'pipe' : 'inherit', 'inherit'],
  });
  running.add(child);
  const ended = once(child, 'close').then(([status]) => {
    running.delete(child);
    if (status !== 0) throw new CommandFailed(status ?? 1);
  });
  const printed = child.stdout && once(createInterface({ input: child.stdout }), 'line');
  const json = printed?.then(([line]) => JSON.parse(line)).then((result) => (result.error ? ended : result));
  return { ended, json: json && Promise.race([json, ended]) };
}

export async function runCommand(words, options) {
  const { ended, json } = startCommand(words, options);
  return (await Promise.all([json, ended]))[0];
}

/** Only once: a second signal would end a command before it has tidied up. */
export function stopCommands() {
  if (isStopping) return;
  isStopping = true;
  for (const child of running) child.kill('SIGTERM');
}

/** Passes on a signal, and the end of npm: the shell that it puts between us passes nothing on. */
export function stopWithLauncher() {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stopCommands);
  if (process.env.npm_lifecycle_event !== 'start') return;
  const launcher = process.ppid;
  setInterval(() => isAlive(launcher) || stopCommands(), 250).unref();
}

function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
