import { randomBytes } from 'node:crypto';
import { mkdir, readdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { SuffixmillError } from '@suffixmill/core';

/** No process has this id, so a folder that bears it is free for the next to take up. */
const NOBODY = 0;

const OWNER = /^(\d+)-[0-9a-f]{8}$/;

/** Our own process id may also be that of an earlier run, as it always is in a container. */
const ours = new Set<string>();

/**
 * Where an index is put together, out of sight. Its name holds its owner's process id, so it is also the lock
 * on the index, and one that a killed process left behind is known as such.
 */
export class WorkFolder {
  readonly path: string;
  readonly #stem: string;

  private constructor(parent: string, prefix: string) {
    this.#stem = join(parent, prefix);
    this.path = this.#nameFor(process.pid);
  }

  /** With `resume`, it starts with what an earlier owner left. All else that they left is removed. */
  static async claim(parent: string, prefix: string, resume: boolean): Promise<WorkFolder> {
    const folder = new WorkFolder(parent, prefix);
    ours.add(folder.path);
    try {
      // Made before looking, so that of two that start together at least one sees the other.
      await mkdir(folder.path);
      const abandoned = await folder.#abandoned(parent, prefix);
      const taken = resume ? abandoned.pop() : undefined;
      for (const name of taken ? await readdir(taken) : []) {
        await rename(join(taken as string, name), join(folder.path, name));
      }
      for (const path of taken ? [taken, ...abandoned] : abandoned) await removeFolder(path);
      return folder;
    } catch (error) {
      await folder.remove();
      throw error;
    }
  }

  static isNamed(name: string, prefix: string): boolean {
    return name.startsWith(prefix) && OWNER.test(name.slice(prefix.length));
  }

  async remove(): Promise<void> {
    ours.delete(this.path);
    await removeFolder(this.path);
  }

  /** Leaves its content for the next owner. */
  async abandon(): Promise<void> {
    ours.delete(this.path);
    await rename(this.path, this.#nameFor(NOBODY));
  }

  async #abandoned(parent: string, prefix: string): Promise<string[]> {
    const names = (await readdir(parent)).filter((name) => WorkFolder.isNamed(name, prefix));
    const others = names.map((name) => join(parent, name)).filter((path) => path !== this.path);
    for (const path of others) {
      const owner = Number.parseInt(path.slice(this.#stem.length), 10);
      if (owner === process.pid ? !ours.has(path) : !isRunning(owner)) continue;
      throw new SuffixmillError(
        'conflict',
        `process ${owner} is already writing this index.\nWait for it to end or, if it is not suffixmill, remove ${path}.`,
      );
    }
    return others;
  }

  #nameFor(owner: number): string {
    return `${this.#stem}${owner}-${randomBytes(4).toString('hex')}`;
  }
}

function removeFolder(path: string): Promise<void> {
  return rm(path, { recursive: true, force: true, maxRetries: 3 });
}

function isRunning(pid: number): boolean {
  try {
    return pid !== NOBODY && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
