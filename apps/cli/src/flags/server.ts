import type { Limits, ServerOptions } from '@suffixmill/server';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { type LogLevel, logLevelFlag } from '../service/log.ts';
import { parseCount, parseDuration, parsePort, parsePositive, parseSize } from './values.ts';

export type ServerFlags = Omit<ServerOptions, 'redis' | 'store'> & { logLevel: LogLevel };

const DAY_SECONDS = 24 * 3600;

/** Where a server listens, whom it lets in, and how much they may ask: for `serve` and `up`. */
export function withServerFlags(command: Command, logLevel: LogLevel): Command {
  const limits: Record<keyof Limits, Option> = {
    maxBody: new Option('--max-body <size>', 'a JSON body (default: 16M)').argParser(parseSize),
    maxUpload: new Option('--max-upload <size>', 'the files of one upload (default: 64G)').argParser(
      parseSize,
    ),
    maxResults: new Option('--max-results <n>', 'results in one answer (default: 100000)').argParser(
      parsePositive,
    ),
    queryTimeout: new Option('--query-timeout <time>', 'time to answer a question (default: 60s)').argParser(
      parseTimeout,
    ),
    rateLimit: new Option(
      '--rate-limit <n>',
      'requests a second from one address, or 0 for no limit (default: 2000, and 0 on loopback)',
    ).argParser(parseCount),
  };
  command
    .option('--host <address>', 'where to listen; any but loopback needs a token (default: 127.0.0.1)')
    .option('--port <n>', 'the port, or 0 for any free one (default: 7700)', parsePort)
    .addOption(new Option('--token <token>', 'the token that allows everything').env('SUFFIXMILL_TOKEN'))
    .addOption(
      new Option('--read-token <token>', 'a token that can change nothing').env('SUFFIXMILL_READ_TOKEN'),
    )
    .addOption(logLevelFlag(logLevel));
  for (const option of Object.values(limits)) command.addOption(option.helpGroup('Limits:'));
  return command;
}

function parseTimeout(text: string): number {
  const seconds = parseDuration(text);
  if (seconds > 0 && seconds <= DAY_SECONDS) return seconds;
  throw new InvalidArgumentError('Write a time above 0, and of at most 1d.');
}
