/** Finds the document at a position of a joined text in about one step. It takes up to 8 bytes a document. */
export class DocumentFinder {
  readonly ends: Uint32Array;
  /** The text is cut into equal spans, about two for each document. This is the document at each span's start. */
  private readonly atSpan: Uint32Array;
  private readonly spanBits: number;

  constructor(documentEnds: Uint32Array) {
    const symbols = documentEnds.at(-1) ?? 0;
    this.ends = documentEnds;
    this.spanBits = 31 - Math.clz32(Math.max(1, symbols / Math.max(documentEnds.length, 1024)));
    this.atSpan = new Uint32Array((symbols >>> this.spanBits) + 2);
    for (let span = 0, document = 0; span < this.atSpan.length; span++) {
      const start = span * 2 ** this.spanBits;
      while (document < documentEnds.length - 1 && documentEnds[document] <= start) document++;
      this.atSpan[span] = document;
    }
  }

  documentAt(position: number): number {
    const span = position >>> this.spanBits;
    let low = this.atSpan[span];
    let high = this.atSpan[span + 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.ends[middle] > position) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
