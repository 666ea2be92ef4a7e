import type { Attempt } from '@suffixmill/jobs';
import { formatCompact, formatDuration } from '../text/quantities.ts';
import { Badge } from '../ui/badge.tsx';
import { Card } from '../ui/card.tsx';
import { placeOn } from './lanes.ts';
import { paintOf, secondsIn, spansByStage, titleOf } from './phases.ts';

/** One attempt, with a row for each phase and each DC3 level. */
export function AttemptPhases({ attempt }: { attempt: Attempt }) {
  const { state, worker, symbols, error } = attempt;
  return (
    <Card title={`Phases of ${titleOf(attempt)}`} aside={<Badge state={state} />}>
      <div class="card-body">
        <p class="muted small">
          Attempt {attempt.attempt} on <span class="mono">{worker}</span>
          {symbols > 0 && `, ${formatCompact(symbols)} symbols`}
        </p>
        <ol class="waterfall">
          {Array.from(spansByStage(attempt.phases), ([name, spans]) => (
            <li key={name}>
              <span>{name}</span>
              <span class="waterfall-track">
                {spans.map((span, place) => (
                  <span key={place} class={paintOf(span)} style={placeOn(attempt, span)} />
                ))}
              </span>
              <span class="muted">{formatDuration(secondsIn(spans))}</span>
            </li>
          ))}
        </ol>
        {error && <p class="attempt-error">{error.message}</p>}
      </div>
    </Card>
  );
}
