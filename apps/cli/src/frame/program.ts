import { toErrorRecord } from '@suffixmill/core';
import { Command, CommanderError } from 'commander';
import { version } from '../../../../package.json';
import { COMMANDS } from '../command-list.ts';
import { context } from './command.ts';
import { interruption } from './interruption.ts';
import { ClosedPipe } from './output.ts';
import { describeUsageError } from './usage.ts';

const DONE = 0;
const FAILED = 1;
const WRONG_USAGE = 2;

/** Runs one command line, and ends the process with its status. */
export async function runProgram(words: string[]): Promise<never> {
  // A failed write is reported to its own callback; unheard, the stream's event would end the process as well.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  process.on('uncaughtException', (error) => report(error, words).then(process.exit));
  // Known before parsing, so that a usage error is JSON too.
  context.out.json = words
    .slice(0, words.includes('--') ? words.indexOf('--') : undefined)
    .includes('--json');

  const status = await createProgram()
    .parseAsync(words.length === 0 || words[0] === 'help' ? [...words.slice(1, 2), '--help'] : words, {
      from: 'user',
    })
    .then(
      () => Number(process.exitCode ?? DONE),
      (error) => report(error, words),
    );
  context.progress.clear();
  for (const stream of [process.stdout, process.stderr]) await new Promise((done) => stream.write('', done));
  process.exit(status);
}

function createProgram(): Command {
  const program = new Command('suffixmill')
    .description('Turns a corpus into a suffix tree, and answers exact substring questions from it.')
    .version(version, '--version', 'print the version')
    .option('--json', 'print one JSON object')
    .helpOption('-h, --help', 'show this help')
    .helpCommand(false)
    .enablePositionalOptions()
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .configureOutput({ outputError: () => {} })
    .exitOverride()
    .addHelpText('after', '\nEach command has its own help, with examples: suffixmill index --help');
  for (const [heading, commands] of Object.entries(COMMANDS)) {
    for (const command of commands) {
      command.copyInheritedSettings(program).helpGroup(heading).option('--json', 'print one JSON object');
      program.addCommand(command);
    }
  }
  return program;
}

/** Says what went wrong, and returns the exit status for it. */
async function report(error: unknown, words: string[]): Promise<number> {
  if (error instanceof ClosedPipe) return DONE;
  if (error instanceof CommanderError) return reportUsage(error, words);
  if (interruption.exitStatus !== undefined) {
    await context.out.fail({ code: 'cancelled', message: 'interrupted.' });
    return interruption.exitStatus;
  }
  const { code, message } = toErrorRecord(error);
  await context.out.fail({ code, message: code === 'internal' ? describeFault(error, message) : message });
  return code === 'invalid_argument' ? WRONG_USAGE : FAILED;
}

async function reportUsage(error: CommanderError, words: string[]): Promise<number> {
  if (error.exitCode === 0) return DONE;
  const name = words.find((word) => word !== '--json');
  const command = Object.values(COMMANDS)
    .flat()
    .find((command) => command.name() === name);
  await context.out.fail({ code: 'invalid_argument', message: describeUsageError(error, command) });
  return WRONG_USAGE;
}

function describeFault(error: unknown, message: string): string {
  if (process.env.SUFFIXMILL_DEBUG && error instanceof Error) return error.stack ?? message;
  return `${message}\nThis is a fault in suffixmill. Set SUFFIXMILL_DEBUG=1 to see where, and please report it.`;
}
