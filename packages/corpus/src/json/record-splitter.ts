import { TEXT_HOLE } from '../batches/records.ts';
import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  isDigit,
  MINUS,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
} from '../bytes/ascii.ts';
import { ByteBuffer } from '../bytes/byte-buffer.ts';
import type { Reading } from '../reading.ts';
import { FieldNode } from './field-tree.ts';
import type { Layout } from './layout.ts';
import { BrokenRecord, firstItem, nextItem, skipLineEnd, skipValue, tooDeep } from './scanner.ts';
import { describeFields, Survey, typeOf } from './survey.ts';
import { copyTokens, StringCopier } from './values.ts';

/** Splits a JSON record into text, name and the rest, in one pass over its bytes that allocates nothing. */
export class RecordSplitter {
  readonly #reading: Reading;
  readonly #root: FieldNode;
  readonly #textField: string;
  readonly #holdsTokens: boolean;
  readonly #strings = new StringCopier();
  readonly #key = new ByteBuffer();

  // What the pass has found in the record so far. A start of -1 means nothing.
  #textStart = -1;
  #textEnd = 0;
  /** The text's key is spelled just as the layout has it, so no other spelling can take its place. */
  #isExact = false;
  #nameStart = -1;
  #nameEnd = 0;
  #nameRank = 0;
  /** Where the record's text starts in the batch. */
  #mark = 0;

  constructor(reading: Reading, layout: Layout) {
    this.#reading = reading;
    this.#root = FieldNode.of(layout);
    this.#textField = layout.text.length > 0 ? `field "${layout.text.join('.')}"` : 'record';
    this.#holdsTokens = layout.holds === 'tokens';
    if (this.#holdsTokens) reading.declare('tokens', 4);
    else reading.declare('text');
  }

  /**
   * Makes a document of the record at `start`, and returns where the next line starts. `number` names it if
   * no field does. Throws `BrokenRecord`, having written nothing.
   */
  split(json: ByteBuffer, start: number, line: number, number: number): number {
    const { out, settings } = this.#reading;
    this.#textStart = this.#nameStart = -1;
    this.#strings.loneSurrogates = 0;
    this.#mark = out.text.length;
    try {
      const end = this.#visit(json, start, this.#root, settings.limits.nesting, true);
      const next = skipLineEnd(json.bytes, end);
      if (this.#textStart < 0) throw this.#missingText(json, start);
      if (json.bytes[this.#textStart] !== (this.#holdsTokens ? OPEN_BRACKET : QUOTE))
        this.#requireNull(json.bytes);
      this.#writeName(json, number);
      this.#writeRecord(json, start, end, line);
      this.#reading.endDocument(line);
      return next;
    } catch (error) {
      out.text.length = this.#mark;
      throw error;
    }
  }

  #visit(json: ByteBuffer, start: number, node: FieldNode, depth: number, isExact: boolean): number {
    const first = json.bytes[start];
    const isContainer = first === OPEN_BRACE || first === OPEN_BRACKET;
    let end: number;
    if (node.isText) end = this.#readText(json, start, depth, isExact);
    else if (!isContainer || node.children.length === 0) end = skipValue(json, start, depth);
    else if (depth <= 0) throw tooDeep();
    else if (first === OPEN_BRACE) end = this.#visitObject(json, start, node, depth - 1, isExact);
    else end = this.#visitArray(json, start, node, depth - 1, isExact);

    const canName = first === QUOTE ? end - start > 2 : isDigit(first) || first === MINUS;
    if (node.nameRank >= 0 && canName && (this.#nameStart < 0 || node.nameRank < this.#nameRank)) {
      this.#nameStart = start;
      this.#nameEnd = end;
      this.#nameRank = node.nameRank;
    }
    return end;
  }

  #visitObject(json: ByteBuffer, open: number, node: FieldNode, depth: number, isExact: boolean): number {
    const { bytes } = json;
    let at = firstItem(bytes, open, CLOSE_BRACE);
    for (let place = 0; at >= 0; place++) {
      const key = node.slot(place);
      const value = key.read(json, at, node);
      const end = key.child
        ? this.#visit(json, value, key.child, depth, isExact && key.isSpelled)
        : skipValue(json, value, depth);
      at = nextItem(bytes, end, CLOSE_BRACE);
    }
    return ~at;
  }

  #visitArray(json: ByteBuffer, open: number, node: FieldNode, depth: number, isExact: boolean): number {
    let at = firstItem(json.bytes, open, CLOSE_BRACKET);
    for (let index = 0; at >= 0; index++) {
      this.#key.length = 0;
      this.#key.appendDecimal(index);
      const child = node.child(this.#key.bytes, 0, this.#key.length);
      const end = child ? this.#visit(json, at, child, depth, isExact) : skipValue(json, at, depth);
      at = nextItem(json.bytes, end, CLOSE_BRACKET);
    }
    return ~at;
  }

  #readText(json: ByteBuffer, start: number, depth: number, isExact: boolean): number {
    const { text } = this.#reading.out;
    if (this.#textStart >= 0) {
      if (isExact && this.#isExact) throw new BrokenRecord({ why: `the ${this.#textField} appears twice` });
      if (!isExact) return skipValue(json, start, depth);
      text.length = this.#mark;
    }
    const first = json.bytes[start];
    if (first === QUOTE && !this.#holdsTokens) this.#textEnd = this.#strings.copy(json, start, text);
    else if (first === OPEN_BRACKET && this.#holdsTokens) this.#textEnd = copyTokens(json, start, text);
    else this.#textEnd = skipValue(json, start, depth);
    this.#textStart = start;
    this.#isExact = isExact;
    return this.#textEnd;
  }

  #writeName(json: ByteBuffer, number: number): void {
    const { names } = this.#reading.out;
    if (this.#nameStart < 0) this.#reading.nameByNumber(number);
    else if (json.bytes[this.#nameStart] === QUOTE) this.#strings.copy(json, this.#nameStart, names);
    else names.appendFrom(json, this.#nameStart, this.#nameEnd);
  }

  #writeRecord(json: ByteBuffer, start: number, end: number, line: number): void {
    const reading = this.#reading;
    const { records } = reading.out;
    const isNull = json.bytes[this.#textStart] === 0x6e;
    if (isNull) reading.warn('null_text', `the ${this.#textField}`, line);
    if (this.#strings.loneSurrogates > 0) reading.warn('lone_surrogate', `the ${this.#textField}`, line);
    // A bare string or array has no other fields.
    if (this.#root.isText) return;
    records.appendFrom(json, start, isNull ? end : this.#textStart);
    if (isNull) return;
    records.appendByte(TEXT_HOLE);
    records.appendFrom(json, this.#textEnd, end);
  }

  #requireNull(bytes: Buffer): void {
    const type = typeOf(bytes, this.#textStart, this.#textEnd);
    if (type === 'null') return;
    const wanted = this.#holdsTokens ? 'token ids' : 'text';
    const isOtherKind = type === 'tokens' || bytes[this.#textStart] === QUOTE;
    const found =
      type === 'scalar' ? 'a number or a truth value' : type === 'object' ? 'an object' : 'an array';
    const why = isOtherKind
      ? `the ${this.#textField} holds ${this.#holdsTokens ? 'text' : 'token ids'} here but ${wanted} before, and one index cannot mix them`
      : `the ${this.#textField} holds ${found}, not ${wanted}`;
    throw new BrokenRecord({ why, remedy: 'Choose another field with --field' });
  }

  #missingText(json: ByteBuffer, start: number): BrokenRecord {
    const survey = new Survey();
    survey.add(json, start);
    const fields = survey.fields.filter(({ path, types }) => path.length > 0 && !types.has('object'));
    const has = fields.length > 0 ? `it has ${describeFields(fields)}` : 'it has no fields';
    return new BrokenRecord({ why: `no ${this.#textField} (${has})`, remedy: 'Choose one with --field' });
  }
}
