import { outcomeSchema } from '../../catalog/card-schema.ts';
import { join } from 'node:path';
import { mismatchWith } from '../../compare/against-recording.ts';
import { runtimeIds } from '../../runtimes/manifest.ts';
import { digestOf } from '../../toolchains/digest.ts';
import { cacheFolder } from '../../toolchains/folders.ts';
import { readCached, writeCached } from '../cache.ts';
import type { BrowserRun, Runnable } from './browser-runs.ts';
import type { RuntimeBrowser, RuntimeTab } from './open-browser.ts';

const CACHE = join(cacheFolder, 'browser-outcomes');

/**
 * Runs each program in the playground's own sandbox, and reports how it compares with its recording. Unless `fresh` is
 * set, an outcome that agreed is used again for as long as the program, the runtimes and the browser are the same.
 */
export async function runInBrowser(
  browser: RuntimeBrowser,
  runnables: Runnable[],
  report: (runnable: Runnable, run: BrowserRun) => void,
  { fresh = false } = {},
): Promise<void> {
  async function mismatchOf(tab: RuntimeTab, { runtime, card, program }: Runnable): Promise<string | undefined> {
    const [library] = program.libraries;
    if (library) return `it needs the library ${library.name}`;
    const key = digestOf(browser.digest, runtime, program.program, card.run);
    const known = fresh ? undefined : readCached(CACHE, key, outcomeSchema);
    const { output, failure } = known ?? (await tab.run(runtime, program.program, card.run));
    const mismatch = mismatchWith(program.recording ?? { output: '' }, { output, failure }, runtime, card.compare);
    if (!known && !mismatch) writeCached(CACHE, key, { output, failure });
    return mismatch;
  }

  const queue = runtimeIds.flatMap((id) => runnables.filter(({ runtime }) => runtime === id));
  // Two tabs, since each waits in turn for a sandbox to start.
  const work = async (): Promise<void> => {
    const tab = await browser.openTab();
    for (let next = queue.shift(); next; next = queue.shift()) {
      report(next, { digest: next.digest, mismatch: await mismatchOf(tab, next) });
    }
    await tab.close();
  };
  await Promise.all(queue.length > 50 ? [work(), work()] : [work()]);
}
