import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { accessSync, constants, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { connect } from 'node:net';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { SuffixmillError } from '@suffixmill/core';
import type { Log } from '@suffixmill/jobs';

const SOCKET = 'redis.sock';
/** The least that any system allows in a socket's path. */
const MAX_SOCKET_PATH = 103;
const RESTART_MILLISECONDS = 1000;

/** No port, so only this user can reach it. Every write is on disk before it is acknowledged. */
const SETTINGS = {
  port: '0',
  unixsocket: SOCKET,
  unixsocketperm: '600',
  appendonly: 'yes',
  appendfsync: 'always',
  save: '',
  'maxmemory-policy': 'noeviction',
};

/**
 * Becomes Redis, and leaves a watcher on standard input. The pipe closes when we end, even by SIGKILL, and the
 * watcher then stops its own process group, which holds Redis and nothing else.
 */
const LAUNCHER = 'exec 3<&0; (read _ <&3; kill 0) >/dev/null 2>&1 & exec "$@" </dev/null 3<&-';

export interface PrivateRedis {
  url: string;
  stop(): Promise<void>;
}

/** Runs a redis-server that keeps its data in `folder`, starts it again if it dies, and never outlives us. */
export async function startPrivateRedis(folder: string, log: Log): Promise<PrivateRedis> {
  const program = findRedis();
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const socket = reachableSocket(folder);
  const stopping = new AbortController();
  let server: ChildProcess;
  try {
    await refuseIfInUse(socket.path, folder);
    server = await launch(program, folder);
  } catch (error) {
    socket.release();
    throw error;
  }

  async function supervise(): Promise<void> {
    for (;;) {
      await ended(server);
      if (stopping.signal.aborted) return;
      log.warn({}, 'Redis has ended; starting it again');
      try {
        server = await launch(program, folder);
        if (stopping.signal.aborted) server.stdin?.end();
      } catch (error) {
        log.error({ err: error }, 'Redis did not start');
        await delay(RESTART_MILLISECONDS);
      }
    }
  }
  const supervision = supervise();

  return {
    url: `unix://${pathToFileURL(socket.path).pathname}`,
    async stop() {
      stopping.abort();
      server.stdin?.end();
      await supervision;
      socket.release();
    },
  };
}

/** On PATH, or where the set-up of a checkout unpacks it. */
function findRedis(): string {
  const unpacked = fileURLToPath(new URL('../.cache/bin', import.meta.url));
  const program = [...(process.env.PATH ?? '').split(delimiter).filter(Boolean), unpacked]
    .flatMap((folder) => [join(folder, 'redis-server'), join(folder, 'valkey-server')])
    .find(isExecutable);
  if (program) return program;
  throw new SuffixmillError(
    'unavailable',
    'redis-server is not on PATH. Install it ("apt install redis-server", "dnf install valkey" or ' +
      '"brew install redis"), or name a running one with --redis.\n"suffixmill index" needs no Redis.',
  );
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The socket is always in `folder`. If that path is too long to connect to, a short link leads there. */
function reachableSocket(folder: string): { path: string; release(): void } {
  const path = join(folder, SOCKET);
  if (Buffer.byteLength(path) <= MAX_SOCKET_PATH) return { path, release() {} };
  // Not the system's temporary folder, whose own path may be the long one.
  const shortcut = mkdtempSync('/tmp/suffixmill-');
  symlinkSync(folder, join(shortcut, 'data'));
  return { path: join(shortcut, 'data', SOCKET), release: () => rmSync(shortcut, { recursive: true }) };
}

/** Two servers would write one log. One whose owner was just killed needs a moment to end. */
async function refuseIfInUse(socketPath: string, folder: string): Promise<void> {
  const socket = connect(socketPath).resume();
  const isFree = await Promise.race([
    new Promise((resolve) => socket.on('error', () => {}).once('close', () => resolve(true))),
    delay(1500, false, { ref: false }),
  ]);
  socket.destroy();
  if (!isFree) {
    throw new SuffixmillError(
      'conflict',
      `another "suffixmill up" is using ${folder}. Stop it, or choose another --data.`,
    );
  }
}

/** Resolves once Redis has loaded its data. In a group of its own, it outlasts a Ctrl-C until the worker has stopped. */
function launch(program: string, folder: string): Promise<ChildProcess> {
  const settings = Object.entries(SETTINGS).flatMap(([name, value]) => [`--${name}`, value]);
  const server = spawn('/bin/sh', ['-c', LAUNCHER, 'sh', program, ...settings], {
    cwd: folder,
    detached: true,
  });
  server.stdin.on('error', () => {});
  return new Promise((resolve, reject) => {
    let lastLines: string[] = [];
    for (const input of [server.stdout, server.stderr]) {
      createInterface({ input }).on('line', (line) => {
        if (/ready to accept connections/i.test(line)) resolve(server);
        lastLines = [...lastLines.slice(-2), line];
      });
    }
    server.on('error', reject).once('close', () => {
      reject(
        new SuffixmillError(
          'unavailable',
          `redis-server did not start in ${folder}:\n${lastLines.join('\n')}`,
        ),
      );
    });
  });
}

async function ended(server: ChildProcess): Promise<void> {
  if (server.exitCode === null && server.signalCode === null) await once(server, 'exit');
}
