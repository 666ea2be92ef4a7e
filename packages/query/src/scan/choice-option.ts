import { SuffixmillError } from '@suffixmill/core';

/** Returns the option `name`, if it is one of `choices`. */
export function choiceOption<Choice extends string>(name: string, value: Choice, choices: Choice[]): Choice {
  if (choices.includes(value)) return value;
  throw new SuffixmillError(
    'invalid_argument',
    `${name} must be one of ${choices.join(', ')}, not ${value}.`,
  );
}
