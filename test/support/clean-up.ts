import { afterAll } from 'vitest';
import { removeTemporaryFolders } from './folders.ts';
import { killRunningProcesses } from './process.ts';

// Registered before each test file's own hooks, so it runs after them.
afterAll(async () => {
  await killRunningProcesses();
  removeTemporaryFolders();
});
