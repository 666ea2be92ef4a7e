import { access, constants, mkdir, readdir, readFile, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { SuffixmillError } from '@suffixmill/core';
import {
  encodeManifest,
  isShardFileName,
  looksLikeManifest,
  MANIFEST_FILE,
  type Manifest,
} from '@suffixmill/format';
import { diskFault, keys, openStore, type Store, syncFolder } from '@suffixmill/store';
import { WorkFolder } from './work-folder.ts';

const WORK_PREFIX = '.partial-';

/**
 * The folder that `--out` names, while a new index is made for it. Until `commit` it is not touched.
 *
 * Shard files are named by their content, so the new ones can join the old ones. Renaming the manifest then
 * switches from one whole index to the other, and a crash at any point leaves one of the two.
 */
export class IndexFolder {
  /** With links resolved. */
  readonly path: string;
  /** Private to this run, and on the same disk. New shard files go to `keys.shard(file)`. */
  readonly store: Store;
  readonly #given: string;
  readonly #work: WorkFolder;

  private constructor(given: string, path: string, work: WorkFolder) {
    this.#given = given;
    this.#work = work;
    this.path = path;
    this.store = openStore(work.path);
  }

  /** Refuses a folder that holds anything but an index. With `resume`, `store` has what an earlier run left. */
  static async claim(out: string, { resume = false } = {}): Promise<IndexFolder> {
    return explained(out, async () => {
      const exists = (await indexFilesIn(out)) !== undefined;
      if (!exists) await mkdir(dirname(resolve(out)), { recursive: true });
      const path = exists
        ? await realpath(out)
        : join(await realpath(dirname(resolve(out))), basename(resolve(out)));
      const work =
        exists && !(await canWorkBeside(path))
          ? await WorkFolder.claim(path, WORK_PREFIX, resume)
          : await WorkFolder.claim(dirname(path), `.${basename(path).slice(0, 50)}${WORK_PREFIX}`, resume);
      return new IndexFolder(out, path, work);
    });
  }

  /** Makes the index visible and durable. Each of its shards is in `store`, synced, or in the folder already. */
  async commit(manifest: Manifest): Promise<void> {
    const key = keys.shard(MANIFEST_FILE);
    await this.store.write(key, encodeManifest(manifest));
    const made = dirname(join(this.store.location, key));
    const wanted = new Set([MANIFEST_FILE, ...manifest.shards.map(({ file }) => file)]);
    const unwanted = (names: string[]): string[] => names.filter((name) => !wanted.has(name));

    await explained(this.#given, async () => {
      for (const name of unwanted(await readdir(made))) await rm(join(made, name));
      const earlier = await indexFilesIn(this.path);
      if (!earlier) {
        await rename(made, this.path);
        return syncFolder(dirname(this.path));
      }
      await moveFiles((await readdir(made)).filter(isShardFileName), made, this.path);
      await moveFiles([MANIFEST_FILE], made, this.path);
      for (const name of unwanted(earlier)) await rm(join(this.path, name), { force: true });
    });
  }

  /** Removes all that was not committed. */
  release(): Promise<void> {
    return this.#work.remove();
  }

  /** Keeps all that was not committed, for a `claim` that resumes. */
  suspend(): Promise<void> {
    return this.#work.abandon();
  }
}

/** The files of the index in `folder`, or undefined if there is no such folder. Throws if it holds any other. */
async function indexFilesIn(folder: string): Promise<string[] | undefined> {
  const entries = await readdir(folder, { withFileTypes: true }).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return undefined;
    throw error.code === 'ENOTDIR' ? refusal(`${folder} is a file, or lies under one`) : error;
  });
  if (!entries) return undefined;
  const files = entries.filter(({ name }) => !WorkFolder.isNamed(name, WORK_PREFIX));
  const names = files.map(({ name }) => name);
  const isOurManifest =
    names.some(isShardFileName) ||
    looksLikeManifest(await readFile(join(folder, MANIFEST_FILE)).catch(nothing));
  const foreign = files.find(
    (file) =>
      file.isDirectory() || !(file.name === MANIFEST_FILE ? isOurManifest : isShardFileName(file.name)),
  );
  if (foreign) throw refusal(`${folder} holds "${foreign.name}", which is not part of an index`);
  return names;
}

const nothing = (): Uint8Array => new Uint8Array();

function refusal(fault: string): SuffixmillError {
  return new SuffixmillError('conflict', `${fault}, so it is left alone.\nGive --out a new or empty folder.`);
}

/** A rename cannot leave a disk, and the folder may be a mounted volume, or the only place that we may write. */
async function canWorkBeside(folder: string): Promise<boolean> {
  await access(folder, constants.W_OK);
  const [own, parent] = await Promise.all([stat(folder), stat(dirname(folder))]);
  const [{ status }] = await Promise.allSettled([access(dirname(folder), constants.W_OK)]);
  return own.dev === parent.dev && status === 'fulfilled';
}

async function moveFiles(names: string[], from: string, to: string): Promise<void> {
  for (const name of names) await rename(join(from, name), join(to, name));
  await syncFolder(to);
}

function explained<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  return work().catch((error) => {
    if (error instanceof SuffixmillError) throw error;
    return diskFault('write', folder)(error);
  });
}
