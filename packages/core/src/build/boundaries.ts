/** The places in a joined text where a document starts or ends. One bit a symbol, or nothing for one document. */
export class Boundaries {
  /** The last position of each document that is not empty, in document order. */
  readonly lastPositions: Uint32Array;
  private readonly length: number;
  private readonly bits: Uint8Array | undefined;

  constructor(documentEnds: Uint32Array) {
    this.length = documentEnds.at(-1) ?? 0;
    this.lastPositions = documentEnds
      .filter((end, document) => end > (document > 0 ? documentEnds[document - 1] : 0))
      .map((end) => end - 1);
    if (this.lastPositions.length > 1) {
      this.bits = new Uint8Array((this.length >>> 3) + 1);
      this.bits[0] = 1;
      for (const end of documentEnds) this.bits[end >>> 3] |= 1 << (end & 7);
    }
  }

  /** Whether the symbols at `position - 1` and `position` are not neighbours in any document. */
  has(position: number): boolean {
    if (this.bits === undefined) return position === 0 || position === this.length;
    return (this.bits[position >>> 3] & (1 << (position & 7))) !== 0;
  }
}
