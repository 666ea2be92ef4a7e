import type { Text } from '@suffixmill/query';
import { useLayoutEffect, useState } from 'preact/hooks';
import { useResource } from '../api/use-resource.ts';
import type { ShownIndex } from '../indexes/shown-index.ts';
import { useLocation, wholeParameter } from '../routing/location.ts';
import { readPattern } from '../text/spelling.ts';
import { Card } from '../ui/card.tsx';
import { Empty } from '../ui/empty.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { NumberField } from '../ui/number-field.tsx';
import { Switch } from '../ui/switch.tsx';
import { useDraft } from '../ui/use-draft.ts';
import { Overlap } from './overlap.tsx';
import { examplesOf } from './pattern.ts';

const PAUSE_MILLISECONDS = 250;

/** A pasted sequence may come with its FASTA header and line breaks. */
function queryOf(pasted: string, { kind }: ShownIndex): Text {
  return readPattern(kind === 'sequence' ? pasted.replace(/^>.*|\s/gm, '') : pasted, kind);
}

/**
 * By index name, so that it is still there after a look at a document. It stays out of the address, and so out of
 * histories and logs: it may be long, or a secret test set.
 */
const lastPasted = new Map<string, string>();

export function MatchView({ index }: { index: ShownIndex }) {
  const [pasted, setPasted] = useState(lastPasted.get(index.name) ?? '');
  const [draft, type] = useDraft(pasted, setPasted, PAUSE_MILLISECONDS);
  useLayoutEffect(() => void lastPasted.set(index.name, draft), [index.name, draft]);
  const url = useLocation();
  const minLength = wholeParameter(url, 'minLength', 1, index.kind === 'tokens' ? 8 : 20);
  const options = { minLength, bothStrands: url.searchParams.has('bothStrands') };

  const controls = (
    <>
      {index.nucleotide && <Switch label="Both strands" parameter="bothStrands" />}
      <NumberField label="Min. length" parameter="minLength" value={minLength} min={1} />
    </>
  );
  return (
    <>
      <Card title="Your text" aside={controls}>
        <div class="card-body">
          <textarea
            aria-label="Text to match"
            placeholder={`Paste ${examplesOf(index)}`}
            spellcheck={false}
            rows={6}
            value={draft}
            onInput={(event) => type(event.currentTarget.value)}
          />
        </div>
      </Card>
      {pasted ? (
        <Matches index={index} pasted={pasted} options={options} />
      ) : (
        <Empty icon="copy" title="See which parts of a text occur in the corpus">
          Paste a test question, a licence or a read. Every part that the corpus holds is marked.
        </Empty>
      )}
    </>
  );
}

interface MatchesProps {
  index: ShownIndex;
  pasted: string;
  options: { minLength: number; bothStrands: boolean };
}

function Matches({ index, pasted, options }: MatchesProps) {
  /** The answer is kept with the text that it is about. */
  async function match(signal: AbortSignal) {
    const text = queryOf(pasted, index);
    const { queries } = await index.remote.match([{ text }], { ...options, signal });
    return { text, found: queries[0] };
  }
  const result = useResource(match, [index.version, pasted, options]);
  return (
    <Loaded resource={result} what="the matches">
      {({ text, found }) => <Overlap index={index} text={text} found={found} />}
    </Loaded>
  );
}
