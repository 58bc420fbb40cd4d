import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import type { Outcome } from '../catalog/card.ts';
import type { Ended } from '../running/outcome.ts';
import type { Limits } from '../running/runner.ts';
import { withScratch, writeFiles } from './scratch.ts';
import type { Batching, Job, Report, StartInBatch } from './toolchain.ts';

/** Holds the busy processes of all languages to one for each core, and few enough to fit in memory. */
export const whenCoreIsFree = pLimit(Math.min(availableParallelism(), 8));

/** Splits jobs into batches of at most `size` that all need the same libraries. */
function batchesOf(jobs: Job[], size: number): Job[][] {
  const batches: Job[][] = [];
  const open = new Map<string, Job[]>();
  for (const job of jobs) {
    const key = JSON.stringify(job.libraries.map((library) => Object.values(library).join(' ')).sort());
    const batch = open.get(key);
    if (batch && batch.length < size) batch.push(job);
    else open.set(key, batches[batches.push([job]) - 1] ?? []);
  }
  return batches;
}

/** After a batch did not compile, the programs that the compiler named go alone, and the others try again. */
export function blame({ stdout, stderr }: Ended, fileName: string): StartInBatch {
  const messages = (stdout + stderr).replaceAll('\\', '/');
  return (index) => Promise.resolve(messages.includes(`p${index}/${fileName}`) ? 'alone' : 'again');
}

interface Plan {
  fileName: string;
  batching: Batching | undefined;
  limits: Limits;
  runAlone: (job: Job) => Promise<Outcome>;
}

/** A batch only vouches for success. A program that fails in one runs again alone, so that its message is its own. */
export async function runInBatches(jobs: Job[], report: Report, plan: Plan): Promise<void> {
  const { fileName, batching, limits, runAlone } = plan;

  async function eachAlone(some: Job[]): Promise<void> {
    await Promise.all(some.map(async (job) => report(job, await whenCoreIsFree(runAlone, job))));
  }

  async function together(batch: Job[]): Promise<void> {
    if (!batching || batch.length < 2) return eachAlone(batch);
    const again: Job[] = [];
    await withScratch(async (folder) => {
      await writeFiles(folder, Object.fromEntries(batch.map((job, index) => [`p${index}/${fileName}`, job.source])));
      const start = await whenCoreIsFree(() => batching.build(folder, batch, limits));
      await Promise.all(
        batch.map(async (job, index) => {
          const result = await whenCoreIsFree(start, index, job);
          if (result === 'again') again.push(job);
          else if (result === 'alone' || result.failure?.kind === 'runtime') await eachAlone([job]);
          else report(job, result);
        }),
      );
    });
    await (again.length < batch.length ? together(again) : eachAlone(again));
  }

  // With `exit`, standard error is recorded, and it may name the batch's files.
  const canShare = (job: Job): boolean =>
    !job.expectCompileError && job.run?.exit === undefined && !batching?.needsOwnBuild?.(job);
  if (!batching) return eachAlone(jobs);
  // One batch fetches its libraries and compiles while another runs.
  await pLimit(2).map(batchesOf(jobs.filter(canShare), batching.size), together);
  await eachAlone(jobs.filter((job) => !canShare(job)));
}
