import type { Attempt } from '@suffixmill/jobs';
import { useMemo } from 'preact/hooks';
import { formatDuration } from '../text/quantities.ts';
import { hasFailed, PHASE_NAMES, secondsIn } from './phases.ts';

/** The colour of each phase, and the time that all workers together spent in it. */
export function Legend({ timeline }: { timeline: Attempt[] }) {
  const spans = useMemo(() => timeline.flatMap(({ phases }) => phases), [timeline]);
  return (
    <ul class="legend" aria-label="Time in each phase">
      {Object.entries(PHASE_NAMES).map(([phase, name]) => {
        const own = spans.filter((span) => span.phase === phase);
        if (own.length === 0) return null;
        const hasLevels = own.some(({ level }) => level);
        return (
          <li key={phase}>
            <span class={`swatch phase-${phase}${hasLevels ? ' shaded' : ''}`} />
            {name}{' '}
            <span class="muted">
              {formatDuration(secondsIn(own))}
              {hasLevels && ', shaded by DC3 level'}
            </span>
          </li>
        );
      })}
      {timeline.some(hasFailed) && (
        <li>
          <span class="swatch phase-failed" />
          Failed or lost
        </li>
      )}
    </ul>
  );
}
