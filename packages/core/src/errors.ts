/** Why an operation failed. Programs branch on the code; people read the message. */
export type ErrorCode =
  /** An argument, flag or request is wrong in itself. */
  | 'invalid_argument'
  /** An input file or record cannot be read as documents. */
  | 'invalid_input'
  /** A file, index, name or job does not exist. */
  | 'not_found'
  /** The request is well formed, but the present state forbids it. */
  | 'conflict'
  /** A stated limit or the memory budget would be passed. */
  | 'limit_exceeded'
  /** Stored data fails its checksum or contradicts itself. */
  | 'corrupt_index'
  /** Stored data was written by a newer release. */
  | 'newer_format'
  /** The operating system refused a read or write: a full disk, a missing permission. */
  | 'io_error'
  /** Redis, the store or the server cannot be reached. Trying again may work. */
  | 'unavailable'
  | 'unauthorized'
  | 'timeout'
  | 'cancelled'
  /** A fault of our own. */
  | 'internal';

/** A failure whose message names the cause and, where there is one, the way out. */
export class SuffixmillError extends Error {
  override readonly name = 'SuffixmillError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** An error as plain data. Threads, Redis and HTTP all lose an error's class; this survives them. */
export interface ErrorRecord {
  code: ErrorCode;
  message: string;
}

export function toErrorRecord(error: unknown): ErrorRecord {
  if (error instanceof SuffixmillError) return { code: error.code, message: error.message };
  if (!(error instanceof Error)) return { code: 'internal', message: String(error) };
  if (error.name === 'AbortError') return { code: 'cancelled', message: error.message };
  return { code: 'syscall' in error ? 'io_error' : 'internal', message: error.message };
}

export function fromErrorRecord({ code, message }: ErrorRecord): SuffixmillError {
  return new SuffixmillError(code, message);
}
