import { join } from 'node:path';
import { withScratch } from '../src/toolchains/scratch.ts';
import { gzipSync } from 'node:zlib';

export function percentile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))] ?? Number.NaN;
}

export const median = (values: number[]): number => percentile(values, 0.5);

export async function millisecondsFor(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

export const gzippedKb = (content: string | Buffer): number => gzipSync(content).length / 1000;

export const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;

/** Gives `work` an empty folder for outcomes, and meanwhile has Go build from nothing. */
export function withColdCaches<Result>(work: (cache: string) => Promise<Result>): Promise<Result> {
  return withScratch(async (folder) => {
    const { GOCACHE } = process.env;
    process.env.GOCACHE = join(folder, 'go');
    try {
      return await work(join(folder, 'outcomes'));
    } finally {
      if (GOCACHE === undefined) delete process.env.GOCACHE;
      else process.env.GOCACHE = GOCACHE;
    }
  });
}
