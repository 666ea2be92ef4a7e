import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../apps/cli/src/command-list.ts';
import { expectAsPromised } from './promises.ts';

const commands = Object.values(COMMANDS).flat();

function* factsOf(command) {
  yield command.name();
  for (const [place, { required, variadic }] of command.registeredArguments.entries()) {
    yield `${command.name()} argument ${place + 1}: ${required ? 'required' : 'optional'}${variadic ? ', many' : ''}`;
  }
  for (const option of command.options) {
    const flag = `${command.name()} ${option.long}`;
    yield `${flag}${option.required ? ' VALUE' : ''}${option.mandatory ? ', required' : ''}`;
    if (option.short) yield `${flag} is also ${option.short}`;
    if (option.envVar) yield `${flag} is also $${option.envVar}`;
    if (option.defaultValue !== undefined) yield `${flag} defaults to ${JSON.stringify(option.defaultValue)}`;
    for (const choice of option.argChoices ?? []) yield `${flag} may be ${choice}`;
  }
}

test('each command takes the arguments and flags that were promised', () => {
  expectAsPromised(
    'commands',
    commands.flatMap((command) => [...factsOf(command)]),
  );
});

const docs = new URL('../../docs/', import.meta.url);
const manual = readdirSync(docs)
  .filter((file) => file.endsWith('.md'))
  .map((file) => readFileSync(new URL(file, docs), 'utf8'))
  .join('\n');

test.each(commands.map((command) => [command.name(), command]))(
  '%s has an example in its help, and the docs name it and its flags',
  (name, command) => {
    let help = '';
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help).toMatch(new RegExp(`Examples?:\\n  suffixmill ${name}\\b`));
    expect(new RegExp(`(suffixmill |\`)${name}\\b`).test(manual)).toBe(true);
    expect(command.options.map(({ long }) => long).filter((flag) => !manual.includes(flag))).toEqual([]);
  },
);
