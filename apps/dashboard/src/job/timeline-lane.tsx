import type { Attempt } from '@suffixmill/jobs';
import { useMemo } from 'preact/hooks';
import { amend } from '../routing/location.ts';
import { formatDuration } from '../text/quantities.ts';
import { attemptNear, type Lane, pathsOf, placeOn } from './lanes.ts';
import { keyOf, titleOf } from './phases.ts';

const MOVES: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity };

/** An attempt narrower than this share of the lane gets no gap before it, which would hide it. */
const LEAST_SHARE_FOR_GAP = 0.008;
const LEAST_SHARE_FOR_LABEL = 0.04;

interface TimelineLaneProps {
  lane: Lane;
  /** The lane shows `seconds` from `origin` on. */
  origin: number;
  seconds: number;
  zoom: number;
  chosen: Attempt;
}

/** To the keyboard, a lane is a slider over its attempts. */
export function TimelineLane({ lane, origin, seconds, zoom, chosen }: TimelineLaneProps) {
  const place = lane.indexOf(chosen);
  const choose = (attempt: Attempt) => amend({ attempt: keyOf(attempt) });
  const placeOf = (attempt: Attempt) => placeOn({ start: origin, end: origin + seconds }, attempt);

  function under(event: MouseEvent & { currentTarget: HTMLElement }): Attempt {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    return attemptNear(lane, origin + ((event.clientX - left) / width) * seconds);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!(event.key in MOVES)) return;
    event.preventDefault();
    choose(lane[Math.max(0, Math.min(place + MOVES[event.key], lane.length - 1))]);
  }

  const drawing = useMemo(() => {
    const widerThan = (least: number) =>
      lane.filter(({ start, end }) => end - start > (seconds / zoom) * least);
    return (
      <>
        <svg viewBox={`0 0 ${seconds} 1`} preserveAspectRatio="none" aria-hidden="true">
          {Array.from(pathsOf(lane, origin), ([paint, path]) => (
            <path key={paint} class={paint} d={path} />
          ))}
          <path
            class="gaps"
            d={widerThan(LEAST_SHARE_FOR_GAP)
              .map(({ start }) => `M${start - origin} 0V1`)
              .join('')}
          />
        </svg>
        {widerThan(LEAST_SHARE_FOR_LABEL).map((attempt) => (
          <span key={keyOf(attempt)} class="lane-label" style={placeOf(attempt)}>
            {titleOf(attempt)}
          </span>
        ))}
      </>
    );
  }, [lane, origin, seconds, zoom]);

  const isBuilds = lane[0].step === 'build';
  return (
    <div
      class={isBuilds ? 'lane builds' : 'lane'}
      role="slider"
      tabIndex={0}
      aria-label={`${isBuilds ? 'Shards' : 'Other steps'} of ${lane[0].worker}`}
      aria-valuemin={1}
      aria-valuemax={lane.length}
      aria-valuenow={Math.max(place, 0) + 1}
      aria-valuetext={describe(lane[Math.max(place, 0)])}
      onKeyDown={onKeyDown}
      onClick={(event) => choose(under(event))}
      onMouseMove={(event) => event.currentTarget.setAttribute('title', describe(under(event)))}
    >
      {drawing}
      {place >= 0 && <span class="chosen" style={placeOf(chosen)} />}
    </div>
  );
}

const describe = (attempt: Attempt): string =>
  `${titleOf(attempt)}: ${attempt.state}, ${formatDuration(attempt.end - attempt.start)}`;
