export { type ErrorCode, SuffixmillError } from '@suffixmill/core';
