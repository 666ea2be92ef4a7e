/**
 * All that a walk needs of a stored tree, one integer at a time, so that the columns may be in memory or on disk.
 * A leaf is an index of the suffix array, and a position is an index of the joined documents.
 */
export interface TreeReader {
  readonly leaves: number;
  /** The suffix array. */
  positionAt(leaf: number): number;
  lcpAt(leaf: number): number;
  /** The child table. */
  childAt(leaf: number): number;
  symbolAt(position: number): number;
  documentAt(position: number): number;
  /** The position after a document's last symbol. */
  documentEnd(document: number): number;
}

/** Where a substring starts. */
export interface Occurrence {
  document: number;
  offset: number;
}

export function documentStart(reader: TreeReader, document: number): number {
  return document > 0 ? reader.documentEnd(document - 1) : 0;
}

export function documentEndAt(reader: TreeReader, position: number): number {
  return reader.documentEnd(reader.documentAt(position));
}

export function suffixLength(reader: TreeReader, leaf: number): number {
  const position = reader.positionAt(leaf);
  return documentEndAt(reader, position) - position;
}

export function occurrenceAt(reader: TreeReader, position: number): Occurrence {
  const document = reader.documentAt(position);
  return { document, offset: position - documentStart(reader, document) };
}
