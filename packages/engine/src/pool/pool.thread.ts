import { workerData } from 'piscina';
import { Hand, type Share, type Step } from './hand.ts';
import type { Program } from './kernels.ts';

const hand = new Hand(workerData as Program);

export default function work(step: Step): Share {
  return hand.work(step);
}
