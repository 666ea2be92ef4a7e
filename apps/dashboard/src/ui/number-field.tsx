import { amend } from '../routing/location.ts';
import { useDraft } from './use-draft.ts';

const PAUSE_MILLISECONDS = 350;

interface NumberFieldProps {
  label: string;
  /** The parameter of the address that it edits. */
  parameter: string;
  value: number;
  min: number;
  max?: number;
}

/** A number that is out of range is marked, and changes nothing. */
export function NumberField({ label, parameter, value, min, max }: NumberFieldProps) {
  function commit(text: string): void {
    const number = Number(text);
    if (/^\d+$/.test(text) && number >= min && number <= (max ?? number)) amend({ [parameter]: number });
  }
  const [draft, type] = useDraft(String(value), commit, PAUSE_MILLISECONDS);
  return (
    <label class="inline-field">
      {label}
      <input
        type="number"
        required
        min={min}
        max={max}
        value={draft}
        onInput={(event) => type(event.currentTarget.value)}
      />
    </label>
  );
}
