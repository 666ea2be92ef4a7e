import { amend, useLocation } from '../routing/location.ts';

/** Turns a parameter of the address on and off. */
export function Switch({ label, parameter }: { label: string; parameter: string }) {
  const isOn = useLocation().searchParams.has(parameter);
  return (
    <label class="inline-field">
      <input type="checkbox" checked={isOn} onChange={() => amend({ [parameter]: !isOn, page: undefined })} />
      {label}
    </label>
  );
}
