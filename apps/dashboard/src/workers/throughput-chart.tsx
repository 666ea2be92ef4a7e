import { formatCompact, formatRate } from '../text/quantities.ts';
import { roundCeiling } from '../ui/ticks.ts';
import { HISTORY_SECONDS, smooth } from './history.ts';

/** Gives an idle chart a scale. */
const LEAST_CEILING = 1000;

export function ThroughputChart({ history }: { history: number[] }) {
  const rates = smooth(history);
  const peak = Math.max(...rates);
  const ceiling = roundCeiling(Math.max(peak, LEAST_CEILING));
  return (
    <figure class="chart">
      <figcaption>Symbols built a second</figcaption>
      <div class="chart-scale" aria-hidden="true">
        {[ceiling, ceiling / 2, 0].map((rate) => (
          <span key={rate}>{formatCompact(rate)}</span>
        ))}
      </div>
      <Area
        rates={rates}
        ceiling={ceiling}
        label={`Throughput in the last two minutes: at most ${formatRate(peak)}`}
      />
      <div class="chart-times" aria-hidden="true">
        <span>2 min ago</span>
        <span>1 min ago</span>
        <span>now</span>
      </div>
    </figure>
  );
}

export function Sparkline({ history }: { history: number[] }) {
  const rates = smooth(history);
  return <Area rates={rates} ceiling={Math.max(...rates, LEAST_CEILING)} label="Its last two minutes" />;
}

function Area({ rates, ceiling, label }: { rates: number[]; ceiling: number; label: string }) {
  const right = HISTORY_SECONDS - 1;
  const line = rates.map((rate, second) => `${second} ${(1 - rate / ceiling).toFixed(3)}`).join('L');
  return (
    <svg class="area" viewBox={`0 0 ${right} 1`} preserveAspectRatio="none" role="img" aria-label={label}>
      <path class="area-grid" d={`M0 0H${right}M0 .5H${right}`} />
      <path class="area-fill" d={`M0 1L${line}V1z`} />
      <path class="area-line" d={`M${line}`} />
    </svg>
  );
}
