import { UsageError } from './usage-error.ts';

const LARGEST_SEED = 2 ** 32 - 1;

export function readSeed(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= LARGEST_SEED) return Number(text);
  throw new UsageError(`--seed takes a whole number from 0 to ${LARGEST_SEED}, not "${text}".`);
}
