import { COMPRESSED_NAME } from '../compression/decompress.ts';
import type { Format, ReadOptions } from '../options.ts';
import type { Source } from '../sources/source.ts';

type Chosen = Exclude<Format, 'auto'>;

const EXTENSIONS: [Chosen, RegExp][] = [
  ['jsonl', /^(jsonl|ndjson|jsonlines|ldjson)$/],
  ['json', /^json$/],
  ['csv', /^(csv|tsv|tab)$/],
  ['parquet', /^(parquet|pq)$/],
  ['fasta', /^(fasta|fa|fna|faa|ffn|frn|fas|fsa|mfa)$/],
  ['fastq', /^(fastq|fq)$/],
];

/** The start of a source, decoded. */
export interface Start {
  text: string;
  /** The source holds nothing more. */
  isWhole: boolean;
}

/** In lower case, and beneath that of any compression. */
export function extensionOf(name: string): string {
  return /[^/]\.([a-z]\w*)$/i.exec(name.replace(COMPRESSED_NAME, ''))?.[1].toLowerCase() ?? '';
}

export function formatByName(name: string): Chosen | undefined {
  const extension = extensionOf(name);
  return EXTENSIONS.find(([, pattern]) => pattern.test(extension))?.[0];
}

/** The name gives the family and the content its member. Without a telling name, the content must be plain. */
export function chooseFormat(
  source: Source,
  start: Start,
  options: ReadOptions,
): { format: Chosen; guessed?: boolean } {
  const byName = formatByName(source.name);
  const text = start.text.trimStart();
  if (byName === 'json' || byName === 'jsonl') {
    const format = jsonFormat(text, start.isWhole, byName);
    // A source tree is full of JSON that is settings, and not a corpus.
    const isSettings =
      source.inFolder && byName === 'json' && format === 'json' && !holdsRecords(text, options);
    return isSettings ? { format: 'text', guessed: true } : { format };
  }
  if (byName === 'fasta' && text.startsWith('@')) return { format: 'fastq' };
  if (byName === 'fastq' && text.startsWith('>')) return { format: 'fasta' };
  if (byName) return { format: byName };
  const format = formatByContent(source, text, start.isWhole, options);
  return { format, guessed: format !== 'text' };
}

function formatByContent(source: Source, text: string, isWhole: boolean, options: ReadOptions): Chosen {
  if (isFasta(text)) return 'fasta';
  if (/^@.*\n[A-Za-z.]+\n\+.*\n[!-~]/.test(text)) return 'fastq';
  const extension = extensionOf(source.name);
  const isNameless = extension === '' && !source.inFolder;
  if (/^(\[\s*)?\{\s*"/.test(text) && extension !== 'log') {
    const format = jsonFormat(text, isWhole, 'json');
    const hasField = options.field !== undefined || TEXT_KEY.test(text);
    if (isNameless || (hasField && (format === 'jsonl' || !source.inFolder))) return format;
  }
  if (source.inFolder) return 'text';
  const header = text.split('\n', 1)[0].split(/[,;\t]/);
  const hasColumn = (name: string): boolean =>
    header.some((cell) => cell.replace(/^"|"$/g, '').toLowerCase() === name.toLowerCase());
  if (options.delimiter !== undefined || (options.field !== undefined && hasColumn(options.field)))
    return 'csv';
  return isNameless && header.length > 1 && hasColumn('text') ? 'csv' : 'text';
}

const TEXT_KEY = /"text"\s*:\s*["[]/i;

function holdsRecords(text: string, { field }: ReadOptions): boolean {
  if (field !== undefined || /^\[\s*\{/.test(text)) return true;
  const whole = parseWhole(text);
  return whole ? Object.keys(whole).some((key) => key.toLowerCase() === 'text') : TEXT_KEY.test(text);
}

/** Quoted mail and Markdown start with ">" too, so the lines after it must look like a sequence. */
function isFasta(text: string): boolean {
  if (!text.startsWith('>')) return false;
  const lines = text.split('\n', 200).filter((line) => !line.startsWith('>'));
  const letters = lines.map((line) => line.trim()).join('');
  return (
    /^[ACGTUN-]{4,}$/i.test(letters) ||
    /^[A-Z*-]{20,}$/.test(letters) ||
    /^[ACGTUNRYKMSWBDHV-]{40,}$/i.test(letters)
  );
}

/** JSON Lines has a whole value on each line. Anything else in JSON is read as a stream of values. */
function jsonFormat(text: string, isWhole: boolean, byName: 'json' | 'jsonl'): 'json' | 'jsonl' {
  const lines = text.split('\n', 50).filter((line) => line.trim() !== '');
  const [first = '', second] = lines.map((line) => line.trim());
  if (/^\[\s*(\{|$)/.test(first) || first === '{') return 'json';
  if (byName === 'jsonl') return 'jsonl';
  if (second !== undefined)
    return parseWhole(first) !== undefined || (first.startsWith('{') && lines[1].startsWith('{'))
      ? 'jsonl'
      : 'json';
  return !isWhole && first.startsWith('{') ? 'jsonl' : 'json';
}

function parseWhole(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
