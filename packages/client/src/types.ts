import type { ErrorCode } from '@suffixmill/core';
import type { IndexSummary } from '@suffixmill/format';

/** The body of every error (RFC 9457). */
export interface Problem {
  type: string;
  title: string;
  status: number;
  code: ErrorCode;
  detail: string;
}

/** `write` includes `read`. */
export type Access = 'none' | 'read' | 'write';

export interface Session {
  access: Access;
  /** False on a server without a token, where everyone may write. */
  tokenRequired: boolean;
}

/** One published version of a name. `id` is its index's. */
export interface PublishedIndex extends IndexSummary {
  name: string;
  /** The id of the job that published it. Versions sort, as strings, in order of submission. */
  version: string;
  /** ISO 8601. */
  publishedAt: string;
}
