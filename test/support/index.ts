export { launchBrowser } from './browser.ts';
export { CLI, cliJson, runCli, startCli } from './cli.ts';
export { readSection, runExamples } from './examples.ts';
export { temporaryFolder } from './folders.ts';
export { freePort } from './ports.ts';
export { type Outcome, runProcess, TestProcess } from './process.ts';
export { startRedis, type TestRedis } from './redis.ts';
export { type S3Fault, startS3, type TestS3 } from './s3.ts';
