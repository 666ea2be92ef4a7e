/** How long a character that starts with `lead` is, or 0 if none does. */
function lengthFromLead(lead: number): number {
  if (lead < 0xc2) return lead < 0x80 ? 1 : 0;
  if (lead < 0xf0) return lead < 0xe0 ? 2 : 3;
  return lead < 0xf5 ? 4 : 0;
}

/** The length of the well-formed character at `at`, or 0 if there is none. */
export function characterLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  const length = lengthFromLead(lead);
  if (length < 2) return length;
  if (at + length > bytes.length) return 0;
  for (let i = 1; i < length; i++) if (bytes[at + i] >> 6 !== 2) return 0;
  const second = bytes[at + 1];
  const isOverlong = (lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90);
  const isNoCharacter = (lead === 0xed && second >= 0xa0) || (lead === 0xf4 && second >= 0x90);
  return isOverlong || isNoCharacter ? 0 : length;
}

/** The length of `bytes` without a last character that more bytes may yet complete. */
export function completeLength(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3); at--) {
    if (bytes[at] >> 6 !== 2) return at + lengthFromLead(bytes[at]) > bytes.length ? at : bytes.length;
  }
  return bytes.length;
}

/** Writes a code point at `at`, and returns where it ends. */
export function putCodePoint(bytes: Uint8Array, at: number, point: number): number {
  if (point < 0x80) {
    bytes[at] = point;
    return at + 1;
  }
  const tail = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
  bytes[at] = (0xff80 >> tail) | (point >> (6 * tail));
  for (let i = 1; i <= tail; i++) bytes[at + i] = 0x80 | ((point >> (6 * (tail - i))) & 0x3f);
  return at + tail + 1;
}

/** Bytes 0x80 to 0x9F. The five that Windows leaves unassigned stand for themselves, as in browsers. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function windows1252(byte: number): number {
  return byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte;
}
