/** A binary heap. `isBefore` says which of two items leaves first. O(log k) a call. */
export class Heap<Item> {
  readonly #items: Item[] = [];
  readonly #isBefore: (a: Item, b: Item) => boolean;

  constructor(isBefore: (a: Item, b: Item) => boolean) {
    this.#isBefore = isBefore;
  }

  push(item: Item): void {
    const items = this.#items;
    let slot = items.length;
    while (slot > 0 && this.#isBefore(item, items[(slot - 1) >>> 1])) {
      items[slot] = items[(slot - 1) >>> 1];
      slot = (slot - 1) >>> 1;
    }
    items[slot] = item;
  }

  pop(): Item | undefined {
    const items = this.#items;
    const last = items.pop();
    if (last === undefined || items.length === 0) return last;
    const first = items[0];
    let slot = 0;
    for (let child = 1; child < items.length; child = 2 * slot + 1) {
      if (child + 1 < items.length && this.#isBefore(items[child + 1], items[child])) child++;
      if (!this.#isBefore(items[child], last)) break;
      items[slot] = items[child];
      slot = child;
    }
    items[slot] = last;
    return first;
  }
}
