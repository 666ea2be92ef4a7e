import { formatByName } from '../formats/choose-format.ts';
import type { Reading } from '../reading.ts';
import { describeFields, type Field } from './survey.ts';

/** Where a source's records keep their text and their names. Keys match in any letter case. */
export interface Layout {
  text: string[];
  /** Paths to a name. The first that a record has wins. */
  names: string[][];
  /** Absent if the first records do not show it, as when the field is missing from them. */
  holds?: 'text' | 'tokens';
  guessed: boolean;
}

const ID_FIELDS = ['id', '_id', 'doc_id', 'document_id', 'uuid', 'name'];

const dotted = (path: string[]): string => path.join('.');
const folded = (path: string[]): string => dotted(path).toLowerCase();

/** Chooses from the fields of a source's first records, the first of which is at `line`. */
export function chooseLayout(fields: Field[], reading: Reading, line: number): Layout {
  const { field, idField } = reading.settings;
  const named = findField(fields, field ?? 'text');
  const chosen = named ?? (field === undefined ? onlyCandidate(fields, reading, line) : undefined);
  const text = chosen?.path ?? field?.split('.') ?? [];

  let names = ID_FIELDS.map((key) => [key]).filter((path) => folded(path) !== folded(text));
  if (idField !== undefined) {
    names = [findField(fields, idField)?.path ?? idField.split('.')];
    if (!fields.some(({ path }) => `${folded(names[0])}.`.startsWith(`${folded(path)}.`))) {
      const why = `no field "${idField}" (it has ${describeFields(fields)})`;
      throw reading.error(line, `${why}.\nChoose another with --id-field.`);
    }
  }
  const guessed = !named && chosen !== undefined && text.length > 0;
  return { text, names, holds: chosen && holding(chosen), guessed };
}

export function announceLayout({ text, guessed }: Layout, reading: Reading): void {
  if (guessed) reading.warn('guessed_field', JSON.stringify(dotted(text)));
}

/** A key may itself hold dots, so whole paths are compared. */
function findField(fields: Field[], name: string): Field | undefined {
  return (
    fields.find(({ path }) => dotted(path) === name) ??
    fields.find(({ path }) => folded(path) === name.toLowerCase())
  );
}

function holding({ types }: Field): Layout['holds'] {
  for (const type of types.keys()) {
    if (type === 'string' || type === 'figure' || type === 'empty string') return 'text';
    if (type === 'tokens' || type === 'empty array') return 'tokens';
  }
  return undefined;
}

function onlyCandidate(fields: Field[], reading: Reading, line: number): Field {
  const candidates = findCandidates(fields, reading.settings.idField);
  if (candidates.length === 1) return candidates[0];
  const isTable = reading.settings.format === 'csv' || formatByName(reading.name) === 'csv';
  const remedy = isTable
    ? 'with --field. If the table has no header, add one, or read whole rows with --format lines.'
    : 'with --field, or read the file as plain text with --format text.';
  if (candidates.length > 1) {
    throw reading.error(
      line,
      `no field "text", and it could be any of ${describeFields(candidates)}.\nChoose one ${remedy}`,
    );
  }
  const keyed = fields.filter(({ path }) => path.length > 0);
  const why = `no field holds text or token ids${keyed.length > 0 ? ` (it has ${describeFields(keyed)})` : ''}`;
  const list = keyed.find(({ types }) => types.has('array'));
  const advice = list
    ? `If ${describeFields([list])} lists the records, write them one a line; or give a path such as ${dotted(list.path)}.0.${list.itemKey ?? 'text'}`
    : 'Name the field';
  throw reading.error(line, `${why}.\n${advice} ${remedy}`);
}

/** A column of numbers stays one, although a cell or two say "unknown". */
function isWords(types: Field['types']): boolean {
  return (types.get('string') ?? 0) >= (types.get('figure') ?? 1);
}

/** Fields that could be the text. Names, and the details of nested objects, count only if nothing else does. */
function findCandidates(fields: Field[], idField?: string): Field[] {
  const possible = fields.filter(
    ({ path, types }) => (isWords(types) || types.has('tokens')) && folded(path) !== idField?.toLowerCase(),
  );
  const unnamed = possible.filter(({ path }) => !ID_FIELDS.includes(folded(path)));
  const outer = unnamed.filter(({ path }) => path.length <= 1);
  if (outer.length > 0)
    return unnamed.filter(({ path }) => path.length <= 1 || folded(path).endsWith('.text'));
  if (unnamed.length > 0) return unnamed;
  const hasList = fields.some(({ types }) => types.has('array'));
  return hasList ? [] : possible.filter(({ path }) => folded(path) === 'name');
}
