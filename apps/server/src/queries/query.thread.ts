import { parentPort, workerData } from 'node:worker_threads';
import { toErrorRecord } from '@suffixmill/core';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';
import { answer } from './answer.ts';
import { OpenIndexes } from './open-indexes.ts';
import type { Answer, Question, ThreadSettings } from './query-pool.ts';

const settings: ThreadSettings = workerData;
const indexes = new OpenIndexes();

/** One question's failure is its own answer, and leaves the rest of its batch alone. */
async function answerBatch(questions: Question[]): Promise<Answer[]> {
  const answers: Answer[] = [];
  for (const question of questions) {
    answers.push(
      await indexes.use(question.files, (index) => answer(index, question, settings)).catch(toErrorRecord),
    );
  }
  return answers;
}

if (parentPort) expose(answerBatch, nodeEndpoint(parentPort));
