interface MeterProps {
  label: string;
  /** From 0 to 1. */
  value: number;
  tone?: string;
}

export function Meter({ label, value, tone = 'accent' }: MeterProps) {
  const percent = Math.min(value, 1) * 100;
  return (
    <span
      class={`meter tone-${tone}`}
      role="progressbar"
      aria-label={label}
      aria-valuenow={Math.floor(percent)}
    >
      <span style={{ width: `${percent}%` }} />
    </span>
  );
}
