import type { PictureNode, TreePicture } from './types.ts';

/** One box or line of a drawing: a node, or the remark that stands for the children that a node hides. */
export interface Row {
  /** The parent's index among the rows; -1 for the top. */
  parent: number;
  level: number;
  isLastChild: boolean;
  kind: 'node' | 'leaf' | 'hidden';
  /** The edge, with nothing in it that a terminal acts on or that XML forbids. */
  label: string;
  /** How many leaves lie below, or where the only one is. */
  note: string;
}

/**
 * Controls, invisible and direction-changing marks, lone surrogates, non-characters, and our own quote and
 * escape.
 */
const NOT_LITERAL = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\ufeff\ufffe\uffff"\\]/gu;
const SHORT_ESCAPES: Record<string, string> = { '\n': 'n', '\r': 'r', '\t': 't', '"': '"', '\\': '\\' };

function spellOut(character: string): string {
  const code = character.charCodeAt(0);
  const isStrayByte = code >= 0xdc80 && code <= 0xdcff;
  const hex = code < 0x80 || isStrayByte ? `x${toHex(code & 0xff, 2)}` : `u${toHex(code, 4)}`;
  return `\\${SHORT_ESCAPES[character] ?? hex}`;
}

const toHex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');

/** Quoted, so that spaces show, and so that `$` and `…` after the label cannot be mistaken for text. */
export function quoteLabel(label: string | ArrayLike<number>): string {
  return typeof label === 'string'
    ? `"${label.replace(NOT_LITERAL, spellOut)}"`
    : `[${Array.from(label).join(' ')}]`;
}

function edgeOf({ label, truncated, ends }: PictureNode, level: number): string {
  if (label.length === 0 && (level === 0 || ends)) return level === 0 ? 'root' : '$';
  return `${quoteLabel(label)}${truncated ? '…' : ''}${ends ? '$' : ''}`;
}

function noteOf({ count, document, offset, ends }: PictureNode): string {
  return count === 1 && ends ? `at ${document}:${offset}` : `×${count}`;
}

/** The rows of a picture, each parent before its children. */
export function rowsOf({ root }: TreePicture): Row[] {
  const rows: Row[] = [];
  const pending = [{ item: root as PictureNode | number, parent: -1, level: 0, isLastChild: true }];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { item, ...place } = next;
    if (typeof item === 'number') {
      rows.push({ ...place, kind: 'hidden', label: '…', note: `×${item}` });
      continue;
    }
    const isFolded = item.hidden > 0 && item.children.length === 0;
    const note = `${noteOf(item)}${isFolded ? ' …' : ''}`;
    rows.push({ ...place, kind: item.ends ? 'leaf' : 'node', label: edgeOf(item, place.level), note });
    const below = item.hidden > 0 && !isFolded ? [...item.children, item.hidden] : item.children;
    for (let i = below.length - 1; i >= 0; i--) {
      const isLastChild = i === below.length - 1;
      pending.push({ item: below[i], parent: rows.length - 1, level: place.level + 1, isLastChild });
    }
  }
  return rows;
}
