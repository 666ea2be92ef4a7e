import { SuffixmillError } from '@suffixmill/core';
import { missingFile } from '../errors.ts';

const NO_PERMISSION = 'permission is denied. Give this user access, or choose another folder.';

const LASTING_FAULTS: Record<string, string> = {
  ENOSPC: 'the disk is full. Free some space, and try again.',
  EDQUOT: 'the disk quota is used up. Free some space, and try again.',
  EFBIG: 'the disk is full, or allows no file this large. Free some space, or choose a smaller --shard-size.',
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EROFS: 'the disk is read-only. Choose another folder.',
  ENOTDIR: 'part of the path is a file, not a folder.',
  EEXIST: 'part of the path is a file, not a folder.',
};

/** What a busy machine or a network disk answers for a while. */
const PASSING_FAULTS = new Set(['EAGAIN', 'EBUSY', 'EMFILE', 'ENFILE', 'ENOTCONN', 'ESTALE', 'ETIMEDOUT']);

export type DiskAction = 'read' | 'write' | 'list' | 'remove';

/** For `.catch`: explains a failed system call. */
export function diskFault(action: DiskAction, path: string): (cause: NodeJS.ErrnoException) => never {
  return (cause) => {
    const { code = '' } = cause;
    if (action === 'read' && (code === 'ENOENT' || code === 'EISDIR')) throw missingFile(path);
    const message = `cannot ${action} ${path}: ${LASTING_FAULTS[code] ?? cause.message}`;
    throw new SuffixmillError(PASSING_FAULTS.has(code) ? 'unavailable' : 'io_error', message, { cause });
  };
}

/** For `.catch`: as `diskFault`, but what is not there is undefined. */
export function absentOrFault(action: DiskAction, path: string): (cause: NodeJS.ErrnoException) => undefined {
  return (cause) => (cause.code === 'ENOENT' ? undefined : diskFault(action, path)(cause));
}
