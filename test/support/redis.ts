import { temporaryFolder } from './folders.ts';
import { freePort } from './ports.ts';
import { TestProcess } from './process.ts';
import { findProgram } from './programs.ts';

export interface TestRedis {
  url: string;
  port: number;
  /** Ends the server with SIGKILL. */
  kill(): Promise<void>;
  /** Starts it again on the same port, killing it first if need be. It keeps its data unless told to `wipe`. */
  restart(options?: { wipe?: boolean }): Promise<void>;
}

/** Starts a real redis-server on loopback. It is killed when the test file ends. */
export async function startRedis(settings: Record<string, string> = {}): Promise<TestRedis> {
  let folder = temporaryFolder();
  let port: number;
  let server: TestProcess;

  async function launch() {
    // Written but never synced: that survives a killed process, and spares the tests the disk's delays.
    const defaults = { bind: '127.0.0.1', port, dir: folder, save: '', appendonly: 'yes', appendfsync: 'no' };
    const args = Object.entries({ ...defaults, ...settings }).flatMap(([name, value]) => [
      `--${name}`,
      `${value}`,
    ]);
    server = new TestProcess(findProgram('redis-server'), args);
    await server.waitFor(/Ready to accept connections/);
  }

  // Another process may take the port between our finding it and Redis's binding it.
  for (let attempt = 1; ; attempt++) {
    port = await freePort();
    try {
      await launch();
      break;
    } catch (error) {
      if (attempt === 3) throw error;
    }
  }

  const kill = async () => void (await server.stopGroup('SIGKILL'));
  return {
    url: `redis://127.0.0.1:${port}`,
    port,
    kill,
    async restart({ wipe = false } = {}) {
      await kill();
      if (wipe) folder = temporaryFolder();
      await launch();
    },
  };
}
