/** `suffixmill/client`: a typed client of the HTTP API, for Node.js and browsers. */
export {
  type Access,
  type Client,
  type ClientOptions,
  createClient,
  type Problem,
  type PublishedIndex,
  type RemoteIndex,
  type RemoteInput,
  type RemoteSubmitOptions,
  type Session,
} from '@suffixmill/client';
export { type ErrorCode, SuffixmillError } from '@suffixmill/core';
