import type { Symbols, SymbolWidth } from '@suffixmill/core';
import { bytesOf } from '../bytes.ts';
import type { ShardEntry } from '../manifest.ts';
import { HEADER_BYTES, parseLayout, TAIL_BYTES } from '../shard/layout.ts';
import { knownSections, type SectionName } from '../shard/sections.ts';
import { type Column, PackedColumn, PlainColumn } from './columns.ts';
import type { RandomAccessFile } from './file.ts';
import type { PageCache } from './page-cache.ts';
import { Section } from './section.ts';

/**
 * A shard file, opened by reading its header and its table of sections and nothing else.
 * Documents and positions count from the shard's own start.
 */
export class Shard {
  readonly file: RandomAccessFile;
  /** What a manifest says of this file. */
  readonly entry: ShardEntry;
  readonly width: SymbolWidth;
  readonly documents: number;
  readonly symbols: number;

  /** The documents, joined with no separator. */
  readonly text: Column<Symbols>;
  /** Where each document ends in `text`. */
  readonly documentEnds: Column;
  readonly suffixArray: Column;
  readonly lcp: Column;
  /** The tree, as core's child table. */
  readonly children: Column;
  /** The two pyramids of shard/minima.ts. */
  readonly positionMinima: Column;
  readonly previousMinima: Column;

  /** The documents' names in UTF-8, joined, and where each ends. `name` reads one. */
  readonly names: Column<Uint8Array>;
  readonly nameEnds: Column;
  /** Their records, likewise. */
  readonly records: Column<Uint8Array>;
  readonly recordEnds: Column;

  constructor(file: RandomAccessFile, cache: PageCache) {
    const header = Buffer.alloc(Math.min(HEADER_BYTES, file.size));
    const tail = Buffer.allocUnsafe(Math.min(TAIL_BYTES, file.size));
    file.read(header, 0);
    file.read(tail, file.size - tail.length);
    const layout = parseLayout(file, header, tail);
    const sections = knownSections(file.name, layout);
    const section = (name: SectionName) => new Section(file, sections[name], cache);
    const integers = (name: SectionName) => new PlainColumn<Uint32Array>(section(name), 4);

    this.file = file;
    this.entry = layout.entry;
    this.width = layout.width;
    this.documents = layout.documents;
    this.symbols = layout.symbols;
    this.text = new PlainColumn(section('text'), layout.width);
    this.documentEnds = integers('documentEnds');
    this.suffixArray = integers('suffixArray');
    this.lcp = new PackedColumn(layout.symbols, section('lcp'), section('lcpRuns'));
    this.children = new PackedColumn(layout.symbols, section('children'), section('childrenRuns'));
    this.positionMinima = integers('positionMinima');
    this.previousMinima = integers('previousMinima');
    this.names = new PlainColumn(section('names'), 1);
    this.nameEnds = integers('nameEnds');
    this.records = new PlainColumn(section('records'), 1);
    this.recordEnds = integers('recordEnds');
  }

  /** The document that holds a position of `text`. O(log documents). */
  documentAt(position: number): number {
    let low = 0;
    let high = this.documents - 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.documentEnds.get(middle) > position) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  documentStart(document: number): number {
    return startOf(this.documentEnds, document);
  }

  name(document: number): string {
    return bytesOf(this.names.read(startOf(this.nameEnds, document), this.nameEnds.get(document))).toString();
  }

  /** As corpus made it, for its `recordFields` and `writeRecord`. Empty if the document came from no record. */
  record(document: number): Uint8Array {
    return this.records.read(startOf(this.recordEnds, document), this.recordEnds.get(document));
  }
}

function startOf(ends: Column, index: number): number {
  return index === 0 ? 0 : ends.get(index - 1);
}
