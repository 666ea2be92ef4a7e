import type { InputHTMLAttributes } from 'preact';
import { ALGORITHMS, FORMATS, SIZE_UNITS } from './options.ts';

export function OptionFields({ suggestedName }: { suggestedName: string }) {
  return (
    <>
      <Field
        label="Name"
        name="name"
        placeholder={suggestedName || 'my-corpus'}
        required={!suggestedName}
        hint="Under a name that exists, this becomes its newest version."
      />
      <label class="field">
        Format
        <select name="format">{optionsOf(FORMATS)}</select>
      </label>
      <Field
        label="Text field"
        name="field"
        placeholder="detect"
        hint="The field or column of a record that holds its text."
      />
      <details>
        <summary>More options</summary>
        <div class="field-grid">
          <Field label="Shard size" name="shardSize" placeholder="128" type="number" min={0} step="any" />
          <label class="field">
            Unit
            <select name="shardUnit" defaultValue={2 ** 20}>
              {optionsOf(SIZE_UNITS)}
            </select>
          </label>
          <label class="field">
            Algorithm
            <select name="algorithm">{optionsOf(ALGORITHMS)}</select>
          </label>
          <Field label="Encoding" name="encoding" placeholder="detect" />
          <Field label="Id field" name="idField" placeholder="detect" />
          <Field label="CSV delimiter" name="delimiter" placeholder="detect" />
          <Field label="End token" name="endToken" placeholder="none" type="number" min={0} />
        </div>
        <label class="inline-field">
          <input type="checkbox" name="skipInvalid" />
          Leave out records that cannot be read
        </label>
      </details>
    </>
  );
}

const optionsOf = (choices: Record<string, string>) =>
  Object.entries(choices).map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));

function Field({
  label,
  hint,
  ...input
}: { label: string; hint?: string } & InputHTMLAttributes<HTMLInputElement>) {
  return (
    <label class="field">
      {label}
      <input autocomplete="off" autocapitalize="off" spellcheck={false} {...input} />
      {hint && <small>{hint}</small>}
    </label>
  );
}
