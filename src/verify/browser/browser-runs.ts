import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Card, type Program, programsOf } from '../../catalog/card.ts';
import { isRuntimeId, type RuntimeId } from '../../runtimes/manifest.ts';
import { digestOf } from '../../toolchains/digest.ts';
import { contentFolder } from '../../toolchains/folders.ts';

export const BROWSER_RUNS_FILE = join(contentFolder, 'browser-runs.json');

/** The least share of cards that must give their recorded values in the browser. */
export const AGREEMENT_TARGETS: Partial<Record<RuntimeId, number>> = { python: 0.9, go: 0.9, clojure: 0.75 };

export interface BrowserRun {
  /** Of the program and its recording. After an edit to either, the entry says nothing. */
  digest: string;
  /** Absent when it gave the recorded values. */
  mismatch?: string;
}

/** What each program did in the browser, by `card/file`. Written only by running them. */
export type BrowserRuns = Record<string, BrowserRun>;

export interface Runnable {
  key: string;
  digest: string;
  runtime: RuntimeId;
  card: Card;
  program: Program;
  isTrap: boolean;
}

/** The programs that have a browser runtime and a recording to be held against. */
export function runnablesOf(card: Card): Runnable[] {
  return programsOf(card).flatMap(({ language, program }) => {
    const trap = card.traps.find((naive) => naive === program);
    if (!isRuntimeId(language) || !program.recording || trap?.varies) return [];
    const { output, failure } = program.recording;
    const digest = digestOf(program.program, card.run, card.compare, output, Boolean(failure)).slice(0, 10);
    return [{ key: `${card.id}/${program.file}`, digest, runtime: language, card, program, isTrap: Boolean(trap) }];
  });
}

export function currentRun(runs: BrowserRuns, { key, digest }: Runnable): BrowserRun | undefined {
  return runs[key]?.digest === digest ? runs[key] : undefined;
}

export function readBrowserRuns(file: string = BROWSER_RUNS_FILE): BrowserRuns {
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
}

/** One line for each program, so that a change reads well in a diff. */
export function formatBrowserRuns(runs: BrowserRuns): string {
  const lines = Object.keys(runs)
    .sort()
    .map((key) => `${JSON.stringify(key)}: ${JSON.stringify(runs[key])}`);
  return `{\n${lines.join(',\n')}\n}\n`;
}

/** Over the cards' faithful programs in one language. */
export function agreementOf(
  runs: BrowserRuns,
  runnables: Runnable[],
  runtime: RuntimeId,
): { agree: number; of: number } {
  const known = runnables
    .filter((runnable) => runnable.runtime === runtime && !runnable.isTrap)
    .flatMap((runnable) => currentRun(runs, runnable) ?? []);
  return { agree: known.filter((run) => run.mismatch === undefined).length, of: known.length };
}
