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

/** The label of a step that reads, such as "part 3", does not say what it is a part of. */
export const titleOf = ({ step, label }: Pick<Attempt, 'step' | 'label'>): string =>
  step === 'read' ? `input ${label}` : label;

export const keyOf = ({ label, attempt }: Attempt): string => `${label}:${attempt}`;

export const hasFailed = ({ state }: Attempt): boolean => state === 'failed' || state === 'lost';

export const secondsIn = (spans: PhaseSpan[]): number =>
  spans.reduce((sum, { start, end }) => sum + end - start, 0);

/**
 * The spans of each stage, by its name, in order of first appearance. DC3 visits a level twice, down and then up,
 * and the moment before it names a level counts with level 0.
 */
export function spansByStage(spans: PhaseSpan[]): Map<string, PhaseSpan[]> {
  const hasLevels = spans.some(({ level }) => level !== undefined);
  return Map.groupBy(spans, (span) =>
    nameOf(hasLevels && span.phase === 'sort' ? { level: 0, ...span } : span),
  );
}
