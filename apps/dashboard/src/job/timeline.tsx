import type { Attempt } from '@suffixmill/jobs';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { formatDuration, plural } from '../text/quantities.ts';
import { Card } from '../ui/card.tsx';
import { Icon } from '../ui/icon.tsx';
import { ticksUpTo } from '../ui/ticks.ts';
import { type Lane, lanesByWorker } from './lanes.ts';
import { Legend } from './legend.tsx';
import { TimelineLane } from './timeline-lane.tsx';

const MOST_ZOOM = 64;
const TICKS_IN_VIEW = 8;
const ROUND_SECONDS = [
  0.001, 0.005, 0.01, 0.05, 0.1, 0.25, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800, 3600, 21_600,
  86_400,
];

export function Timeline({ timeline, chosen }: { timeline: Attempt[]; chosen: Attempt }) {
  const [zoom, setZoom] = useState(1);
  const workers = useMemo(() => lanesByWorker(timeline), [timeline]);
  const origin = timeline[0].start;
  const seconds = timeline.reduce((most, { end }) => Math.max(most, end - origin), 0.001);

  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const view = frame.current;
    view?.scrollTo({ left: ((chosen.start - origin) / seconds) * view.scrollWidth - view.clientWidth / 2 });
  }, [zoom]);

  const zoomButton = (label: string, icon: 'plus' | 'minus', next: number) => (
    <button
      type="button"
      class="button square"
      aria-label={label}
      aria-disabled={next === zoom}
      onClick={() => setZoom(next)}
    >
      <Icon name={icon} />
    </button>
  );
  const zoomButtons = (
    <>
      {zoomButton('Zoom out', 'minus', Math.max(zoom / 2, 1))}
      {zoomButton('Zoom in', 'plus', Math.min(zoom * 2, MOST_ZOOM))}
    </>
  );

  return (
    <Card title="Timeline" aside={zoomButtons}>
      <div class="card-body">
        <div class="timeline-frame" ref={frame}>
          <div class="timeline" style={{ width: `${zoom * 100}%` }}>
            {Array.from(workers, ([worker, lanes]) => (
              <div key={worker} class="timeline-worker">
                <p>
                  <span class="mono">{worker}</span> <span class="muted">{shardsIn(lanes)}</span>
                </p>
                {lanes.map((lane, place) => (
                  <TimelineLane
                    key={place}
                    lane={lane}
                    origin={origin}
                    seconds={seconds}
                    zoom={zoom}
                    chosen={chosen}
                  />
                ))}
              </div>
            ))}
            <div class="timeline-axis" aria-hidden="true">
              {ticksUpTo(seconds * (1 - 0.06 / zoom), TICKS_IN_VIEW * zoom, ROUND_SECONDS).map((tick) => (
                <span key={tick} style={{ left: `${(tick / seconds) * 100}%` }}>
                  {tick === 0 ? '0' : tick < 60 ? `${Number(tick.toFixed(3))} s` : formatDuration(tick)}
                </span>
              ))}
            </div>
          </div>
        </div>
        <Legend timeline={timeline} />
      </div>
    </Card>
  );
}

function shardsIn(lanes: Lane[]): string | undefined {
  const builds = lanes.find(([first]) => first.step === 'build');
  return builds && plural(builds.length, 'shard');
}
