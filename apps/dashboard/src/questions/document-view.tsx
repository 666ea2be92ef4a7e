import { useEffect } from 'preact/hooks';
import { useResource } from '../api/use-resource.ts';
import type { ShownIndex } from '../indexes/shown-index.ts';
import { here, useLocation, wholeParameter } from '../routing/location.ts';
import { formatCount } from '../text/quantities.ts';
import { Card } from '../ui/card.tsx';
import { CorpusText } from '../ui/corpus-text.tsx';
import { LinkButton } from '../ui/link-button.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { MarkedText } from './marked-text.tsx';
import { lengthOf } from './marks.ts';

/** A document may be gigabytes long, so it is shown a window at a time. */
const WINDOW_SYMBOLS = 4000;
const LEAD_SYMBOLS = 500;

export function DocumentView({ index }: { index: ShownIndex }) {
  const url = useLocation();
  const [number, marked, markedLength] = ['number', 'offset', 'length'].map((name) =>
    wholeParameter(url, name, 0),
  );
  const start = wholeParameter(url, 'start', 0, Math.max(marked - LEAD_SYMBOLS, 0));
  const stored = useResource(
    (signal) => index.remote.get(number, { start, end: start + WINDOW_SYMBOLS, signal }),
    [index.version, number, start],
  );
  useEffect(() => {
    if (url.searchParams.has('start')) scrollTo(0, 0);
    else document.querySelector('mark')?.scrollIntoView({ block: 'nearest' });
  }, [stored.data]);

  return (
    <Card
      title={`Document ${formatCount(number)}`}
      aside={stored.data && <CorpusText text={stored.data.name} />}
    >
      <Loaded resource={stored} what="the document">
        {({ text, offset, length, fields }) => (
          <>
            <div class="card-body">
              {fields && <Fields fields={fields} />}
              <MarkedText
                text={text}
                ranges={[{ start: marked - offset, end: marked - offset + markedLength }]}
              />
            </div>
            <WindowPager start={offset} end={offset + lengthOf(text)} length={length} />
          </>
        )}
      </Loaded>
    </Card>
  );
}

/** What else the document's record held. */
function Fields({ fields }: { fields: Record<string, unknown> }) {
  return (
    <dl class="fields">
      {Object.entries(fields).map(([name, value]) => (
        <div key={name}>
          <dt>
            <CorpusText text={name} />
          </dt>
          <dd>
            <CorpusText text={typeof value === 'string' ? value : JSON.stringify(value)} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

function WindowPager({ start, end, length }: { start: number; end: number; length: number }) {
  return (
    <nav class="pager" aria-label="Parts of the document">
      <span class="muted">
        Symbols {formatCount(start)}–{formatCount(end)} of {formatCount(length)}
      </span>
      <LinkButton href={start > 0 && here({ start: Math.max(start - WINDOW_SYMBOLS, 0) })}>
        Earlier
      </LinkButton>
      <LinkButton href={end < length && here({ start: end })}>Later</LinkButton>
    </nav>
  );
}
