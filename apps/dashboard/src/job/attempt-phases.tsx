import type { Attempt } from '@suffixmill/jobs';
import { formatCompact, formatDuration } from '../text/quantities.ts';
import { Badge } from '../ui/badge.tsx';
import { Card } from '../ui/card.tsx';
import { nameOf, paintOf, sumByStage } from './phases.ts';

/** One attempt, with a row for each phase and each DC3 level. */
export function AttemptPhases({ attempt }: { attempt: Attempt }) {
  const { label, state, worker, symbols, start, end, error } = attempt;
  const share = (seconds: number) => `${(seconds / (end - start || 1)) * 100}%`;
  return (
    <Card title={`Phases of ${label}`} aside={<Badge state={state} />}>
      <div class="card-body">
        <p class="muted small">
          Attempt {attempt.attempt} on <span class="mono">{worker}</span>
          {symbols > 0 && `, ${formatCompact(symbols)} symbols`}
        </p>
        <ol class="waterfall">
          {sumByStage(attempt.phases).map((stage) => (
            <li key={nameOf(stage)}>
              <span>{nameOf(stage)}</span>
              <span class="waterfall-track">
                {stage.spans.map((span, place) => (
                  <span
                    key={place}
                    class={paintOf(span)}
                    style={{ left: share(span.start - start), width: share(span.end - span.start) }}
                  />
                ))}
              </span>
              <span class="muted">{formatDuration(stage.seconds)}</span>
            </li>
          ))}
        </ol>
        {error && <p class="attempt-error">{error.message}</p>}
      </div>
    </Card>
  );
}
