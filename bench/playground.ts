import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { createContext, runInContext } from 'node:vm';
import { browserOptions } from '../scripts/find-browser.ts';
import type { Card } from '../src/catalog/card.ts';
import { languages } from '../src/catalog/languages.ts';
import { mismatchWith } from '../src/compare/against-recording.ts';
import { loadCards } from '../src/content/load-content.ts';
import { filesFor, type RuntimeId, runtimeIds, sizeOf } from '../src/runtimes/manifest.ts';
import { singleFile } from '../src/running/project.ts';
import { runOnce } from '../src/running/run-once.ts';
import { findGo } from '../src/toolchains/languages/go.ts';
import { openToolchain } from '../src/toolchains/open-toolchain.ts';
import { runTool } from '../src/toolchains/process.ts';
import { withScratch } from '../src/toolchains/scratch.ts';
import { AGREEMENT_TARGETS, agreementOf, readBrowserRuns, runnablesOf } from '../src/verify/browser/browser-runs.ts';
import { openRuntimeBrowser, type RuntimeBrowser } from '../src/verify/browser/open-browser.ts';
import type { Figure } from './figure.ts';
import { median, millisecondsFor, percent } from './measuring.ts';

const CARD = 'dict-get-default';
const RUNS = 50;
/** The native runs are spread among the browser's, so that both meet the same changes in the machine's speed. */
const RUNS_FOR_EACH_NATIVE = 2;
/** A moment between runs, so that neither side is timed against the browser's work in the background. */
const EDITING_MS = 300;
/** How many times as long as the native command a warm run may take. */
const ALLOWED: Partial<Record<RuntimeId, number>> = { python: 1, clojure: 1, go: 2 };

const SCITTLE_RUN =
  "scittle.core.eval_string('(binding [*print-fn* js/print *print-newline* true] (load-string js/source))')";

const log = (message: string): void => console.error(message);
const ms = (value: number): string => `${Math.round(value)} ms`;

/** A different file each time, so that no build cache can answer. */
const changed = (id: RuntimeId, source: string): string => `${source}\n${languages[id].comment} ${Math.random()}\n`;

/** How many cards scittle gets right as it comes, without the prelude. */
function plainScittleAgreement(cards: Card[]): number {
  let output = '';
  const context = createContext({ print: (text: string) => (output += text), console: { error() {} }, setTimeout });
  runInContext(`self = globalThis; ${readFileSync('node_modules/scittle/dist/scittle.js', 'utf8')}`, context);
  return cards.filter(({ snippets: { clojure }, compare }) => {
    if (!clojure?.recording) return false;
    output = '';
    context.source = `(remove-ns 'user) (ns user) ${clojure.program}`;
    try {
      runInContext(SCITTLE_RUN, context, { timeout: 5000 });
    } catch {
      return false;
    }
    return mismatchWith(clojure.recording, { output }, 'clojure', compare) === undefined;
  }).length;
}

function agreementFigures(cards: Card[]): Figure[] {
  const [runs, runnables] = [readBrowserRuns(), cards.flatMap(runnablesOf)];
  return runtimeIds.map((id) => {
    const { agree } = agreementOf(runs, runnables, id);
    // A card without a current entry counts as one that does not agree.
    const all = cards.filter((card) => card.snippets[id]).length;
    const target = AGREEMENT_TARGETS[id];
    return {
      name: `${languages[id].name} cards with their recorded values in the browser`,
      measured: `${percent(agree / all)} (${agree} of ${all})`,
      baseline: id === 'clojure' ? `${percent(plainScittleAgreement(cards) / all)} on scittle alone` : undefined,
      ...(target && { target: `at least ${target * 100}%`, met: agree / all >= target }),
    };
  });
}

/** The language's own command, on a changed file each time. */
async function openNative(id: RuntimeId, source: string): Promise<{ run(): Promise<unknown>; close(): unknown }> {
  const runner = await openToolchain(id, { log });
  const go = id === 'go' ? await findGo({ log }) : undefined;
  const run = (): Promise<unknown> =>
    go
      ? withScratch((cwd) => {
          writeFileSync(join(cwd, 'main.go'), changed(id, source));
          return runTool({ file: go.file, args: ['run', 'main.go'], cwd });
        })
      : runOnce(runner, singleFile(id, changed(id, source)));
  return { run, close: () => runner.close() };
}

/** Resident memory of all the browser's processes, once it has had a moment to free what it can. */
async function browserMegabytes({ browser }: RuntimeBrowser): Promise<number> {
  await pause(2500);
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const sizes = execFileSync('ps', ['-o', 'rss=', '-p', processInfo.map(({ id }) => id).join()], { encoding: 'utf8' });
  return Math.round((sizes.match(/\d+/g) ?? []).reduce((total, size) => total + Number(size), 0) / 1000);
}

async function runtimeFigures(id: RuntimeId, source: string): Promise<Figure[]> {
  const { name } = languages[id];
  const command = await openNative(id, source);
  const browser = await openRuntimeBrowser(browserOptions());
  try {
    const tab = await browser.openTab();
    const timed = async (): Promise<number> => {
      const { failure, milliseconds } = await tab.run(id, changed(id, source));
      if (failure) throw new Error(`${name} failed in the browser: ${failure.message}`);
      return milliseconds;
    };
    const first = await timed();
    const [times, waits, memory]: [number[], number[], number[]] = [[], [], []];
    const nativeTimes: number[] = [];
    for (let count = 1; count <= RUNS; count++) {
      waits.push(await millisecondsFor(() => tab.warm(id)));
      await pause(EDITING_MS);
      if (count % RUNS_FOR_EACH_NATIVE === 0) nativeTimes.push(await millisecondsFor(() => command.run()));
      times.push(await timed());
      if ([10, 30, RUNS].includes(count)) memory.push(await browserMegabytes(browser));
    }
    await tab.close();

    const [warm, native, allowed] = [median(times), median(nativeTimes), ALLOWED[id]];
    const [, middle = 0, last = 0] = memory;
    const download = sizeOf(filesFor(browser.manifest.runtimes[id], source));
    return [
      {
        name: `${name}: download; first run over loopback`,
        measured: `${(download / 1e6).toFixed(1)} MB; ${ms(first)}`,
      },
      {
        name: `${name}: warm run of a small card`,
        measured: ms(warm),
        baseline: `${ms(native)} natively`,
        ...(allowed && { target: allowed === 1 ? 'no slower' : 'at most twice', met: warm <= native * allowed }),
      },
      { name: `${name}: until the next sandbox is warm`, measured: ms(median(waits)) },
      {
        name: `${name}: browser memory after 10, 30 and ${RUNS} runs`,
        measured: `${memory.join(', ')} MB`,
        target: 'levels off, within 10%',
        met: last <= middle * 1.1,
      },
    ];
  } finally {
    await Promise.all([browser.close(), command.close()]);
  }
}

export async function measure(): Promise<Figure[]> {
  const { cards } = loadCards();
  const figures = agreementFigures(cards);
  for (const id of runtimeIds) {
    const source = cards.find((card) => card.id === CARD)?.snippets[id]?.program;
    if (!source) throw new Error(`The card ${CARD} has no ${languages[id].name} to time.`);
    figures.push(...(await runtimeFigures(id, source)));
  }
  return figures;
}
