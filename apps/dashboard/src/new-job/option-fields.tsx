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
      <Menu label="Format" name="format" choices={FORMATS} />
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
            <select name="shardUnit">
              {Object.keys(SIZE_UNITS).map((unit) => (
                <option key={unit}>{unit}</option>
              ))}
            </select>
          </label>
          <Menu label="Algorithm" name="algorithm" choices={ALGORITHMS} />
          <Field label="Encoding" name="encoding" placeholder="detect" />
          <Field label="Id field" name="idField" placeholder="detect" />
          <Field label="Delimiter" name="delimiter" placeholder="detect" />
          <Field label="End token" name="endToken" placeholder="none" type="number" min={0} />
        </div>
        <label class="inline-field">
          <input type="checkbox" name="skipInvalid" />
          <Caption label="Leave out broken records" name="skipInvalid" />
        </label>
      </details>
    </>
  );
}

interface Named {
  label: string;
  name: string;
}

/** An error names an option by its flag, so the flag stands beside the label. */
function Caption({ label, name }: Named) {
  return (
    <span class="caption">
      {label}
      <code aria-hidden="true">--{name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}</code>
    </span>
  );
}

function Menu({ label, name, choices }: Named & { choices: Record<string, string> }) {
  return (
    <label class="field">
      <Caption label={label} name={name} />
      <select name={name}>
        {Object.entries(choices).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

function Field({ label, hint, ...input }: Named & { hint?: string } & InputHTMLAttributes<HTMLInputElement>) {
  return (
    <label class="field">
      <Caption label={label} name={input.name} />
      <input autocomplete="off" autocapitalize="off" spellcheck={false} {...input} />
      {hint && <small>{hint}</small>}
    </label>
  );
}
