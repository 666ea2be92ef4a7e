import type { ErrorCode } from '@suffixmill/core';

export type { PublishedIndex } from '@suffixmill/store';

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
