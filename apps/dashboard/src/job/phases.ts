import type { Attempt, Phase, PhaseSpan } from '@suffixmill/jobs';

/** In running order. */
export const PHASE_NAMES: Record<Phase, string> = {
  read: 'Read',
  load: 'Load',
  sort: 'Sort',
  lcp: 'LCP',
  tree: 'Tree',
  write: 'Write',
  publish: 'Publish',
  dedup: 'Dedup',
};

/** Levels from this one down share the palest shade. Each is two thirds of the one above, so they are brief. */
const LAST_SHADE = 4;

type Stage = Pick<PhaseSpan, 'phase' | 'level'>;

export const nameOf = ({ phase, level }: Stage): string =>
  level === undefined ? PHASE_NAMES[phase] : `${PHASE_NAMES[phase]}, level ${level}`;

/** The classes that give a phase its colour. */
export const paintOf = ({ phase, level }: Stage): string =>
  level ? `phase-${phase} level-${Math.min(level, LAST_SHADE)}` : `phase-${phase}`;

export const keyOf = ({ label, attempt }: Attempt): string => `${label}:${attempt}`;

export const hasFailed = ({ state }: Attempt): boolean => state === 'failed' || state === 'lost';

/** The seconds of each phase and level, in order of first appearance. DC3 visits a level twice: down, then up. */
export function sumByStage(spans: PhaseSpan[]): (Stage & { seconds: number; spans: PhaseSpan[] })[] {
  const stages = new Map<string, PhaseSpan[]>();
  for (const span of spans) stages.set(nameOf(span), [...(stages.get(nameOf(span)) ?? []), span]);
  return Array.from(stages.values(), (spans) => ({
    phase: spans[0].phase,
    level: spans[0].level,
    seconds: spans.reduce((sum, { start, end }) => sum + end - start, 0),
    spans,
  }));
}
