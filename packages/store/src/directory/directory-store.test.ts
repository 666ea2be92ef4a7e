import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runProcess, TestProcess, temporaryFolder } from '@suffixmill/testing';
import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { listAll, openStore, readWhole } from '../index.ts';
import { collect } from '../testing/streams.ts';

/** Writes a megabyte to `a` in the given folder and then waits, or prints why it could not. */
const writer = join(temporaryFolder(), 'writer.mjs');
await build({
  stdin: {
    resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    contents: `
      import { DirectoryStore } from './directory-store.ts';
      if (process.argv[3] === 'not-root' && process.getuid() === 0) process.setuid(65534);
      async function* content() {
        yield Buffer.alloc(2 ** 20);
        console.log('halfway');
        yield* process.stdin;
      }
      await new DirectoryStore(process.argv[2]).write('a', content()).catch((e) => console.log(e.code, e.message));`,
  },
  outfile: writer,
  bundle: true,
  format: 'esm',
  platform: 'node',
});

describe('a store in a folder', () => {
  it('keeps the earlier file when its writer is killed, and finds what is left', async () => {
    const store = openStore(temporaryFolder({ a: 'earlier' }));
    const child = new TestProcess(process.execPath, [writer, store.location], { input: null });
    await child.waitFor(/halfway/);
    await child.stop('SIGKILL');
    expect(await listAll(store, '')).toMatchObject([{ key: 'a', size: 7 }]);
    expect(await collect(store.unfinishedWrites())).toHaveLength(1);
  });

  it('reports a full disk, and gives the space back', async () => {
    const store = openStore(temporaryFolder());
    const script = 'ulimit -f 64 && exec "$@"';
    const { stdout } = await runProcess('sh', ['-c', script, 'sh', process.execPath, writer, store.location]);
    expect(stdout).toMatch(/^io_error cannot write .*\/a: the disk is full/);
    expect(await listAll(store, '')).toEqual([]);
    expect(await collect(store.unfinishedWrites())).toEqual([]);
  });

  it('reports a missing permission', async () => {
    const folder = temporaryFolder();
    chmodSync(folder, 0o555);
    const { stdout } = await runProcess(process.execPath, [writer, folder, 'not-root']);
    expect(stdout).toMatch(/^io_error cannot write .*: permission is denied/);
  });

  it('reports a location that is a file', async () => {
    const store = openStore(join(temporaryFolder({ file: '' }), 'file'));
    await expect(store.check()).rejects.toThrow('a file, not a folder');
    await expect(store.write('a', [])).rejects.toThrow('a file, not a folder');
  });

  it('syncs a long file as it grows, and offers it in place', async () => {
    const store = openStore(temporaryFolder());
    const content = Buffer.alloc(33 * 2 ** 20, 'abcdefg');
    await store.write('a/b', content);
    expect(readFileSync(store.localPath('a/b') as string).equals(content)).toBe(true);
  });

  it('removes emptied folders without failing a write beside them', async () => {
    const store = openStore(temporaryFolder());
    async function churn(key: string) {
      for (let round = 0; round < 40; round++) {
        await store.write(key, Buffer.from(key), { durable: round % 4 === 0 });
        expect(`${await readWhole(store, key)}`).toBe(key);
        await store.remove(key);
      }
    }
    await Promise.all(['a/b/1', 'a/b/2', 'a/c/3'].map(churn));
    expect(readdirSync(store.location)).toEqual(['.unfinished']);
  });
});
