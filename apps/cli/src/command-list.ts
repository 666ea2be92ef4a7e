import type { Command } from 'commander';
import { bwtCommand } from './commands/bwt.ts';
import { commonCommand } from './commands/common.ts';
import { countCommand } from './commands/count.ts';
import { dedupCommand } from './commands/dedup.ts';
import { docsCommand } from './commands/docs.ts';
import { exportCommand } from './commands/export.ts';
import { getCommand } from './commands/get.ts';
import { indexCommand } from './commands/index.ts';
import { indexesCommand } from './commands/indexes.ts';
import { infoCommand } from './commands/info.ts';
import { matchCommand } from './commands/match.ts';
import { nextCommand } from './commands/next.ts';
import { palindromesCommand } from './commands/palindromes.ts';
import { pullCommand } from './commands/pull.ts';
import { repeatsCommand } from './commands/repeats.ts';
import { rotationCommand } from './commands/rotation.ts';
import { searchCommand } from './commands/search.ts';
import { serveCommand } from './commands/serve.ts';
import { statsCommand } from './commands/stats.ts';
import { substringsCommand } from './commands/substrings.ts';
import { treeCommand } from './commands/tree.ts';
import { upCommand } from './commands/up.ts';
import { verifyCommand } from './commands/verify.ts';
import { cleanCommand } from './queue/clean.ts';
import { jobsCommand, workersCommand } from './queue/lists.ts';
import { cancelCommand, retryCommand, statusCommand } from './queue/one-job.ts';
import { submitCommand } from './queue/submit.ts';
import { workerCommand } from './queue/worker.ts';

/** Every command, under the heading and in the order that `--help` shows. */
export const COMMANDS: Record<string, Command[]> = {
  'Build and inspect an index:': [
    // These run in this process, and need no Redis.
    indexCommand,
    infoCommand,
    verifyCommand,
    exportCommand,
  ],

  'Ask an index:': [
    // These take a folder, or a name with --store or --server.
    countCommand,
    searchCommand,
    docsCommand,
    getCommand,
    nextCommand,
    matchCommand,
    repeatsCommand,
    commonCommand,
    statsCommand,
    dedupCommand,
  ],

  'Look at one text:': [
    // These work in memory, and need no index.
    treeCommand,
    substringsCommand,
    palindromesCommand,
    rotationCommand,
    bwtCommand,
  ],

  'Run the service:': [
    // These keep running until they are stopped.
    upCommand,
    serveCommand,
    workerCommand,
  ],

  'Use the service:': [
    // These take --redis and --store, or --server.
    submitCommand,
    statusCommand,
    cancelCommand,
    retryCommand,
    jobsCommand,
    workersCommand,
    indexesCommand,
    pullCommand,
    cleanCommand,
  ],
};
