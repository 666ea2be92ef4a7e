import { hasMark } from '../bytes/chunks.ts';

/** A file that people take for text, a table or token ids, and that needs another step first. */
export interface Unreadable {
  what: string;
  /** The start of a sentence that gives that step. */
  remedy: string;
}

const UNPACK = 'Unpack it first';
const SAVE = 'Save it as text or CSV first';

const CONTAINERS = [
  {
    mark: 'PK\x03\x04',
    what: 'a zip archive or an office document',
    remedy: 'Unpack it or save it as text or CSV first',
  },
  { mark: '\xd0\xcf\x11\xe0', what: 'an office document', remedy: SAVE },
  { mark: '\xfd7zXZ\0', what: 'an xz archive', remedy: 'Pipe it through "xz -dc" and give - as the input' },
  {
    mark: '1AY&SY',
    offset: 4,
    what: 'a bzip2 archive',
    remedy: 'Pipe it through "bzip2 -dc" and give - as the input',
  },
  { mark: '7z\xbc\xaf', what: 'a 7z archive', remedy: UNPACK },
  {
    mark: '\x04\x22\x4d\x18',
    what: 'an lz4 archive',
    remedy: 'Pipe it through "lz4 -dc" and give - as the input',
  },
  { mark: 'ustar\0', offset: 257, what: 'a tar archive', remedy: UNPACK },
  { mark: 'ustar  \0', offset: 257, what: 'a tar archive', remedy: UNPACK },
  { mark: '%PDF-', what: 'a PDF document', remedy: 'Save it as text first' },
];

/** An archive that we cannot unpack, or a document that is not plain text. */
export function container(head: Buffer): Unreadable | undefined {
  return CONTAINERS.find(({ mark, offset }) => hasMark(head, mark, offset));
}

/** Read as raw ids, its header would pass for the first tokens. */
export function numpyArray(head: Buffer, bits: number): Unreadable | undefined {
  if (!hasMark(head, '\x93NUMPY')) return undefined;
  const remedy = `Write the bare ids with numpy.load(FILE).astype("<u${bits / 8}").tofile(OUT)`;
  return { what: 'a NumPy array, which starts with a header', remedy };
}

/** What a clone holds in place of each large file, until that is fetched. */
export function lfsPointer(head: Buffer): Unreadable | undefined {
  if (!/^version \S+git-lfs\S+\r?\noid /.test(head.toString('latin1', 0, 100))) return undefined;
  return { what: 'a Git LFS pointer, and not the data', remedy: 'Fetch that with "git lfs pull"' };
}
