import { spawnSync } from 'node:child_process';
import { root } from '../build/paths.mjs';

/** A step of the set-up failed. The message is for the user, and needs no stack trace. */
export class SetupError extends Error {}

export function announce(step) {
  console.error(`suffixmill: ${step}`);
}

/** Runs a program in the checkout, and keeps its output to itself unless it fails. */
export function run(program, args, options = {}) {
  const result = spawnSync(program, args, { cwd: root, encoding: 'utf8', maxBuffer: 2 ** 28, ...options });
  if (result.status === 0) return result.stdout;
  const output = result.error?.message ?? `${result.stdout ?? ''}${result.stderr ?? ''}`;
  const lastLines = output.trim().split('\n').slice(-12).join('\n');
  throw new SetupError(`${[program, ...args].join(' ')} failed.\n${lastLines}`);
}

/** As `run`, where failing is an answer: it gives `undefined`. */
export function attempt(program, args, options) {
  try {
    return run(program, args, options);
  } catch {
    return undefined;
  }
}

/** Runs the body of a script, and reports a failed step in a few lines. */
export async function script(body) {
  try {
    await body();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    announce(error.message);
    process.exitCode = 1;
  }
}
