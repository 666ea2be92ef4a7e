import { constants } from 'node:buffer';
import { SuffixmillError } from '@suffixmill/core';
import { recordFields } from '@suffixmill/corpus';
import type { Shard } from '@suffixmill/format';
import { wholeOption } from '../check-options.ts';
import type { OpenedIndex } from '../opened-index.ts';
import type { Fields, GetOptions, StoredDocument } from '../types.ts';

/** A JSON string, which is passed over, or a whole JSON number. */
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** More token ids than this would not fit in an array. */
const MAX_TOKENS = 2 ** 26;

export function getDocument(index: OpenedIndex, document: number, options: GetOptions): StoredDocument {
  const { shard, local } = findDocument(index, document);
  const first = shard.documentStart(local);
  const length = shard.documentEnds.get(local) - first;
  const start = Math.min(wholeOption('start', options.start ?? 0), length);
  const end =
    options.end === undefined ? length : Math.min(wholeOption('end', options.end, options.start), length);
  const most = index.alphabet.kind === 'tokens' ? MAX_TOKENS : constants.MAX_STRING_LENGTH;
  if (end - start > most) {
    throw new SuffixmillError(
      'limit_exceeded',
      `document ${document} has ${length} symbols, and one answer holds ${most}. Fetch it in ranges, with start and end.`,
    );
  }
  const symbols = shard.text.read(first + start, first + end);
  return {
    document,
    name: shard.name(local),
    length,
    offset: start + index.alphabet.wholeCharacters(symbols)[0],
    text: index.alphabet.toText(symbols),
    ...fieldsOf(shard, local),
  };
}

function findDocument(index: OpenedIndex, document: number): { shard: Shard; local: number } {
  const { documents, shards } = index.manifest;
  if (wholeOption('document', document) >= documents) {
    const range = documents === 0 ? 'the index is empty' : `they are numbered from 0 to ${documents - 1}`;
    throw new SuffixmillError('not_found', `there is no document ${document}: ${range}.`);
  }
  const number = shards.findLastIndex((_, shard) => index.firstDocuments[shard] <= document);
  return { shard: index.shard(number), local: document - index.firstDocuments[number] };
}

/** The field `fields` of a result, if the document has any. */
export function fieldsOf(shard: Shard, local: number): { fields?: Fields } {
  const json = recordFields(shard.record(local));
  const fields: Fields = JSON.parse(/\d{16}/.test(json) ? json.replace(STRING_OR_NUMBER, quoteIfHuge) : json);
  return Object.keys(fields).length > 0 ? { fields } : {};
}

function quoteIfHuge(token: string): string {
  return /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;
}
