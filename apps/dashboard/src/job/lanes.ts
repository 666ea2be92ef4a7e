import type { Attempt } from '@suffixmill/jobs';
import { hasFailed, paintOf } from './phases.ts';

/** Attempts that do not overlap, by start. */
export type Lane = Attempt[];

interface Span {
  start: number;
  end: number;
}

/** Each attempt's times come from its own stopwatch, so neighbours may seem to overlap by this much. */
const SLACK_SECONDS = 0.05;

/** Each worker's lanes: one for its builds, and more for what it does beside them. `timeline` is by start. */
export function lanesByWorker(timeline: Attempt[]): Map<string, Lane[]> {
  const workers = new Map<string, { builds: Lane; others: Lane[] }>();
  for (const attempt of timeline) {
    const lanes = workers.get(attempt.worker) ?? { builds: [], others: [] };
    workers.set(attempt.worker, lanes);
    const isFree = (lane: Lane) => lane[lane.length - 1].end <= attempt.start + SLACK_SECONDS;
    const lane = attempt.step === 'build' ? lanes.builds : lanes.others.find(isFree);
    if (lane) lane.push(attempt);
    else lanes.others.push([attempt]);
  }
  return new Map(
    Array.from(workers, ([worker, { builds, others }]) => [
      worker,
      builds.length > 0 ? [...others, builds] : others,
    ]),
  );
}

/**
 * One SVG path for each colour, with seconds since `origin` across and 0 to 1 down. So a lane is a dozen
 * elements, however many shards it holds.
 */
export function pathsOf(lane: Lane, origin: number): Map<string, string> {
  const paths = new Map<string, string>();
  const add = (paint: string, { start, end }: Span, top = 0) => {
    const box = `M${(start - origin).toFixed(3)} ${top}H${(end - origin).toFixed(3)}V1H${(start - origin).toFixed(3)}z`;
    paths.set(paint, (paths.get(paint) ?? '') + box);
  };
  for (const attempt of lane) for (const span of attempt.phases) add(paintOf(span), span);
  for (const attempt of lane.filter(hasFailed)) add('phase-failed', attempt, 0.7);
  return paths;
}

/** The style that puts `part` in its place on a track that shows `whole`. */
export function placeOn(whole: Span, part: Span): { left: string; width: string } {
  const share = (seconds: number) => `${(seconds / (whole.end - whole.start || 1)) * 100}%`;
  return { left: share(part.start - whole.start), width: share(part.end - part.start) };
}

/** The attempt at `time`, or else the closest to it. */
export function attemptNear(lane: Lane, time: number): Attempt {
  const distance = ({ start, end }: Attempt) => Math.max(start - time, time - end, 0);
  return lane.reduce((closest, attempt) => (distance(attempt) < distance(closest) ? attempt : closest));
}
