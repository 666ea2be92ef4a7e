import { lowerCase } from '../bytes/ascii.ts';
import { KeySlot } from './key-slot.ts';
import type { Layout } from './layout.ts';

/** The keys after this many share the last slot. */
const KEY_SLOTS = 64;

/** The paths of a layout, merged, so that one pass over a record follows them all. */
export class FieldNode {
  readonly key: Buffer;
  readonly children: FieldNode[] = [];
  isText = false;
  /** The place of this path among those that name a document, or -1. */
  nameRank = -1;
  readonly #slots: KeySlot[] = [];

  constructor(key = '') {
    this.key = Buffer.from(key);
  }

  static of({ text, names }: Layout): FieldNode {
    const root = new FieldNode();
    root.#reach(text).isText = true;
    for (const [rank, path] of names.entries()) root.#reach(path).nameRank = rank;
    return root;
  }

  /** What reads the key at a place in this node's objects. Places are asked for in order, from 0. */
  slot(place: number): KeySlot {
    if (place === this.#slots.length && place < KEY_SLOTS) this.#slots.push(new KeySlot());
    return this.#slots[Math.min(place, KEY_SLOTS - 1)];
  }

  /** The child for a key, given without its quotes, in any case of its ASCII letters. */
  child(bytes: Buffer, start: number, end: number): FieldNode | undefined {
    const { children } = this;
    for (let i = 0; i < children.length; i++) {
      const { key } = children[i];
      if (key.length !== end - start) continue;
      let same = 0;
      while (same < key.length && lowerCase(key[same]) === lowerCase(bytes[start + same])) same++;
      if (same === key.length) return children[i];
    }
    return undefined;
  }

  /** Whether a key that led to this node also has its letter case. */
  isSpelled(bytes: Buffer, start: number): boolean {
    const { key } = this;
    for (let i = 0; i < key.length; i++) if (key[i] !== bytes[start + i]) return false;
    return true;
  }

  #reach(path: string[]): FieldNode {
    if (path.length === 0) return this;
    const node = new FieldNode(path[0]);
    const known = this.child(node.key, 0, node.key.length);
    if (!known) this.children.push(node);
    return (known ?? node).#reach(path.slice(1));
  }
}
