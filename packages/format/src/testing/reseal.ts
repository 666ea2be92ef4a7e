import { bytesOf } from '../bytes.ts';
import { digestOf } from '../hash.ts';
import { encodeHeader, encodeTail, HEADER_BYTES, parseLayout } from '../shard/layout.ts';
import { BlockChecksums } from '../write/block-checksums.ts';

/**
 * Takes a shard file apart, and puts it together again with fresh checksums, as another writer might have.
 * `editSections` may change the list of `{name, encoding, content}`, and `editTable` the finished table.
 */
export function reseal(shard: Buffer, { editSections = (_) => {}, editTable = (_) => {} }): Buffer {
  const { entry: _entry, ...table } = parseLayout({ name: 'shard', size: shard.length }, shard, shard);
  const sections = table.sections.map(({ name, encoding, offset, bytes }) => ({
    name,
    encoding,
    content: Buffer.from(shard.subarray(offset, offset + bytes)),
  }));
  editSections(sections);

  const pieces = [encodeHeader()];
  const allSums = [];
  let offset = HEADER_BYTES;
  table.sections = sections.map(({ name, encoding, content }) => {
    const checksums = new BlockChecksums();
    checksums.add(content);
    const sums = checksums.encode();
    const entry = { name, encoding, offset, bytes: content.length };
    pieces.push(bytesOf(content), sums);
    allSums.push(sums);
    offset += content.length + sums.length;
    return entry;
  });
  table.digest = digestOf(Buffer.concat(allSums));
  editTable(table);
  return Buffer.concat([...pieces, encodeTail(table, offset).tail]);
}
