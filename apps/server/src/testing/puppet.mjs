import { parentPort, threadId, workerData } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';

/** A thread that does as each question says. `workerData[0]` counts the spins begun, and `[1]` the deaths. */
function obey(question) {
  if (question === 'spin') {
    Atomics.add(workerData, 0, 1);
    for (;;);
  }
  if (question === 'die' || (question === 'die once' && workerData[1] === 0)) {
    Atomics.add(workerData, 1, 1);
    process.exit(1);
  }
}

expose((questions) => {
  questions.forEach(obey);
  return questions.map((question) => ({ question, threadId, batch: questions.length }));
}, nodeEndpoint(parentPort));
