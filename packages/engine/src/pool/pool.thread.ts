// Piscina passes its `workerData` straight on, and importing Piscina here would double a thread's start.
import { workerData } from 'node:worker_threads';
import { Hand, type Share, type Step } from './hand.ts';
import type { Program } from './kernels.ts';

const hand = new Hand(workerData as Program);

export default function work(step: Step): Share {
  return hand.work(step);
}
