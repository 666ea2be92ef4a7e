/** Some of a shard's documents, as one bit each. */
export class DocumentSet {
  readonly #words: Int32Array;

  constructor(documents: number) {
    this.#words = new Int32Array(Math.ceil(documents / 32));
  }

  static full(documents: number): DocumentSet {
    const set = new DocumentSet(documents);
    set.#words.fill(-1);
    if (documents % 32 > 0) set.#words[documents >>> 5] = ~(-1 << (documents % 32));
    return set;
  }

  get size(): number {
    let size = 0;
    for (let i = 0; i < this.#words.length; i++) {
      for (let word = this.#words[i]; word !== 0; word &= word - 1) size++;
    }
    return size;
  }

  add(document: number): void {
    this.#words[document >>> 5] |= 1 << (document & 31);
  }

  keep(other: DocumentSet): void {
    for (let i = 0; i < this.#words.length; i++) this.#words[i] &= other.#words[i];
  }

  remove(other: DocumentSet): void {
    for (let i = 0; i < this.#words.length; i++) this.#words[i] &= ~other.#words[i];
  }

  /** In rising order. */
  *[Symbol.iterator](): Generator<number> {
    for (let i = 0; i < this.#words.length; i++) {
      for (let word = this.#words[i]; word !== 0; word &= word - 1)
        yield i * 32 + 31 - Math.clz32(word & -word);
    }
  }
}
