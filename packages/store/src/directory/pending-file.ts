import { type FileHandle, mkdir, open, rename, unlink } from 'node:fs/promises';
import { dirname } from 'node:path';

/** Syncing as the file grows lets the disk work beside the writer, and keeps the last sync short. */
const SYNC_EVERY_BYTES = 32 * 1024 * 1024;
const MAX_RENAME_TRIES = 8;

/** A file that is written under a temporary name, and gets its real one only once it is whole. */
export class PendingFile {
  size = 0;
  readonly #file: FileHandle;
  readonly #temporary: string;
  readonly #durable: boolean;
  #syncedSize = 0;
  #syncing?: Promise<void>;

  private constructor(file: FileHandle, temporary: string, durable: boolean) {
    this.#file = file;
    this.#temporary = temporary;
    this.#durable = durable;
  }

  static async create(temporary: string, durable: boolean): Promise<PendingFile> {
    await makeFolder(dirname(temporary), durable);
    return new PendingFile(await open(temporary, 'wx'), temporary, durable);
  }

  async append(bytes: Uint8Array): Promise<void> {
    for (let done = 0; done < bytes.length; ) done += (await this.#file.write(bytes, done)).bytesWritten;
    this.size += bytes.length;
    if (!this.#durable || this.#syncing || this.size - this.#syncedSize < SYNC_EVERY_BYTES) return;
    this.#syncedSize = this.size;
    this.#syncing = this.#file.datasync().then(() => {
      this.#syncing = undefined;
    });
    // The kernel reports a failed sync only once, so a rejected promise stays for `commit` to find.
    this.#syncing.catch(() => {});
  }

  async commit(path: string): Promise<void> {
    await this.#syncing;
    if (this.#durable) await this.#file.sync();
    await this.#file.close();
    for (let tries = 1; ; tries++) {
      try {
        await makeFolder(dirname(path), this.#durable);
        await rename(this.#temporary, path);
        break;
      } catch (error) {
        // Removing a folder's last file removes the folder, which may happen between these two steps.
        if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || tries === MAX_RENAME_TRIES) throw error;
      }
    }
    if (this.#durable) await syncFolder(dirname(path));
  }

  /** Never rejects: the fault that led here is the one to report. */
  async discard(): Promise<void> {
    await Promise.allSettled([this.#file.close().finally(() => unlink(this.#temporary))]);
  }
}

async function makeFolder(folder: string, durable: boolean): Promise<void> {
  const firstMade = await mkdir(folder, { recursive: true });
  if (!firstMade || !durable) return;
  for (let made = folder; made.length >= firstMade.length; made = dirname(made))
    await syncFolder(dirname(made));
}

/** Makes the names in a folder outlast a power cut. */
export async function syncFolder(path: string): Promise<void> {
  // Windows cannot open a folder, some network disks cannot sync one, and it may have been removed again.
  if (process.platform === 'win32') return;
  let folder: FileHandle | undefined;
  try {
    folder = await open(path);
    await folder.sync();
  } catch (error) {
    if (!['ENOENT', 'EINVAL', 'ENOTSUP'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
  } finally {
    await folder?.close();
  }
}
