import { Option } from 'commander';
import type { Logger } from 'pino';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

export type LogLevel = (typeof LOG_LEVELS)[number];

export function logLevelFlag(level: LogLevel): Option {
  return new Option('--log-level <level>', 'the least that is logged to standard error, as JSON lines')
    .choices(LOG_LEVELS)
    .default(level)
    .env('SUFFIXMILL_LOG_LEVEL');
}

/** Logs JSON Lines to standard error. */
export async function createLog(level: LogLevel): Promise<Logger> {
  const { default: pino } = await import('pino');
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      // The Redis driver attaches the failed command to its errors, and that may be AUTH.
      redact: ['err.command'],
      hooks: { streamWrite: hidePasswords },
    },
    pino.destination({ fd: 2, sync: true }),
  );
}

/** Other people's errors like to quote the address that failed. */
function hidePasswords(line: string): string {
  return line.replace(/(:\/\/[^\s"/:@]*:)[^\s"/]*@/g, '$1***@');
}
