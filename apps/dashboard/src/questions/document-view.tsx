import { useResource } from '../api/use-resource.ts';
import type { ShownIndex } from '../indexes/shown-index.ts';
import { here, useLocation, wholeParameter } from '../routing/location.ts';
import { formatCount } from '../text/quantities.ts';
import { Card } from '../ui/card.tsx';
import { CorpusText } from '../ui/corpus-text.tsx';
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

  return (
    <Card
      title={`Document ${formatCount(number)}`}
      aside={stored.data && <CorpusText text={stored.data.name} />}
    >
      <Loaded resource={stored} what="the document">
        {({ text, offset, length, fields }) => {
          const end = offset + lengthOf(text);
          return (
            <>
              <div class="card-body">
                {fields && (
                  <p class="muted small">
                    <CorpusText text={JSON.stringify(fields)} />
                  </p>
                )}
                <MarkedText
                  text={text}
                  ranges={[{ start: marked - offset, end: marked - offset + markedLength }]}
                />
              </div>
              <nav class="pager" aria-label="Parts of the document">
                <span class="muted">
                  Symbols {formatCount(offset)}–{formatCount(end)} of {formatCount(length)}
                </span>
                {offset > 0 && (
                  <a class="button" href={here({ start: Math.max(offset - WINDOW_SYMBOLS, 0) })}>
                    Earlier
                  </a>
                )}
                {end < length && (
                  <a class="button" href={here({ start: end })}>
                    Later
                  </a>
                )}
              </nav>
            </>
          );
        }}
      </Loaded>
    </Card>
  );
}
