import { formatAge, formatMoment } from '../text/quantities.ts';

export function Age({ time }: { time: string }) {
  return (
    <time dateTime={time} title={formatMoment(time)}>
      {formatAge((Date.now() - Date.parse(time)) / 1000)}
    </time>
  );
}
