import { Command, type CommanderError, type ParseOptionsResult } from 'commander';

/** Every flag starts with a letter, so a word such as `->` or `-----` cannot be a misspelt one. */
const LIKE_A_FLAG = /^--?[a-z]/i;

/** A command that needs `--` only before an argument that could be taken for a flag. */
export class Subcommand extends Command {
  override parseOptions(words: string[]): ParseOptionsResult {
    // `unknown` is what is left from the first word that starts with a dash and is no flag of ours.
    const { operands, unknown } = super.parseOptions(words);
    const end = unknown.includes('--') ? unknown.indexOf('--') : unknown.length;
    // What is not among the words is the end of one that began as a short flag.
    const mistake = unknown
      .slice(0, end)
      .findIndex((word) => LIKE_A_FLAG.test(word) || !words.includes(word));
    if (mistake >= 0) return { operands, unknown: unknown.slice(mistake) };
    return { operands: [...operands, ...unknown.slice(0, end), ...unknown.slice(end + 1)], unknown: [] };
  }
}

/** The parser's complaint as a sentence, and the way out. `command` is absent if none was recognised. */
export function describeUsageError(error: CommanderError, command: Command | undefined): string {
  const complaint = error.code === 'commander.help' ? 'no command was given' : error.message;
  const [cause, suggestion] = complaint.replace(/^error: /, '').split(/\n\((?=Did you mean)/);
  const advice = suggestion?.slice(0, -1) ?? adviceFor(error, command);
  const help = `See "suffixmill ${command ? `${command.name()} ` : ''}--help".`;
  return `${cause.replace(/\.?$/, '.')}\n${advice ? `${advice} ` : ''}${help}`;
}

function adviceFor({ code, message }: CommanderError, command: Command | undefined): string | undefined {
  if (message.includes("unknown option '--redis")) return 'This command needs no Redis: leave that out.';
  if (!command?.registeredArguments.some((argument) => argument.name() === 'pattern')) return undefined;
  if (code === 'commander.unknownOption') return 'If it is a pattern, put it last, after "--".';
  return code === 'commander.excessArguments' ? 'Put a pattern of several words in quotes.' : undefined;
}
