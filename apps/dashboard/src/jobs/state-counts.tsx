import type { JobPage, JobState } from '@suffixmill/jobs';
import { here } from '../routing/location.ts';
import { formatCount } from '../text/quantities.ts';
import { TONES } from '../ui/badge.tsx';

export const STATES: JobState[] = ['queued', 'running', 'published', 'failed', 'cancelled'];

/** The counts are also the filter by state. */
export function StateCounts({ counts, chosen }: { counts?: JobPage['counts']; chosen?: JobState }) {
  const total = counts && STATES.reduce((sum, state) => sum + counts[state], 0);
  return (
    <nav class="state-counts" aria-label="Jobs by state">
      {[undefined, ...STATES].map((state) => {
        const count = state ? counts?.[state] : total;
        return (
          <a key={state} href={here({ state, page: undefined })} aria-current={state === chosen}>
            <span class={state && `dotted tone-${TONES[state]}`}>{state ?? 'all'}</span>{' '}
            <strong class={count ? undefined : 'faint'}>
              {count === undefined ? '–' : formatCount(count)}
            </strong>
          </a>
        );
      })}
    </nav>
  );
}
