import type { AttemptState, JobState } from '@suffixmill/jobs';

type State = JobState | AttemptState | 'busy' | 'idle' | 'stopping' | 'current';

export const TONES: Record<State, 'neutral' | 'active' | 'success' | 'warning' | 'danger'> = {
  queued: 'warning',
  running: 'active',
  published: 'success',
  failed: 'danger',
  cancelled: 'neutral',
  done: 'success',
  reused: 'success',
  stopped: 'neutral',
  lost: 'warning',
  busy: 'active',
  idle: 'neutral',
  stopping: 'warning',
  current: 'success',
};

export function Badge({ state }: { state: State }) {
  return <span class={`badge tone-${TONES[state]}`}>{state}</span>;
}
