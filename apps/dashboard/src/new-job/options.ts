import type { RemoteSubmitOptions } from '@suffixmill/client';

export const FORMATS: Record<NonNullable<RemoteSubmitOptions['format']>, string> = {
  auto: 'Detect for each file',
  text: 'Text: one document a file',
  lines: 'Lines: one document a line',
  jsonl: 'JSON Lines',
  json: 'JSON',
  csv: 'CSV or TSV',
  parquet: 'Parquet',
  fasta: 'FASTA',
  fastq: 'FASTQ',
  binary: 'Binary: one document a file',
  tokens16: 'Token ids, 16 bits each',
  tokens32: 'Token ids, 32 bits each',
};

export const ALGORITHMS: Record<NonNullable<RemoteSubmitOptions['algorithm']>, string> = {
  dc3: 'DC3, parallel',
  sais: 'SA-IS, one thread',
};

/** In bytes. The first is chosen at first. */
export const SIZE_UNITS = { MiB: 2 ** 20, KiB: 2 ** 10, GiB: 2 ** 30 };

/** A valid index name from a file's, or nothing. */
export function suggestName(fileName: string): string {
  const [stem] = fileName
    .normalize('NFD')
    .replace(/\p{M}|^\.+/gu, '')
    .split('.');
  return (stem.match(/[A-Za-z0-9]+/g) ?? []).join('-').slice(0, 100);
}

/** An empty field leaves its option to the server, which also checks them all. */
export function readOptions(form: FormData, suggestedName: string): RemoteSubmitOptions {
  const text = (name: string) => String(form.get(name) ?? '').trim() || undefined;
  const number = (name: string, unit = 1) => (text(name) ? Math.ceil(Number(text(name)) * unit) : undefined);
  const oneOf = <Key extends string>(choices: Record<Key, unknown>, name: string) =>
    (Object.keys(choices) as Key[]).find((choice) => choice === text(name));
  return {
    name: text('name') ?? suggestedName,
    format: oneOf(FORMATS, 'format'),
    field: text('field'),
    idField: text('idField'),
    encoding: text('encoding'),
    delimiter: String(form.get('delimiter') ?? '') || undefined,
    endToken: number('endToken'),
    skipInvalid: form.has('skipInvalid') || undefined,
    shardSize: number('shardSize', SIZE_UNITS[oneOf(SIZE_UNITS, 'shardUnit') ?? 'MiB']),
    algorithm: oneOf(ALGORITHMS, 'algorithm'),
  };
}
