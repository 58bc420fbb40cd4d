// Records in content/browser-runs.json which programs give their recorded values in the browser, or checks that record.
import { writeFileSync } from 'node:fs';
import { program } from 'commander';
import { isLanguageId } from '../src/catalog/languages.ts';
import { startProgress } from '../src/cli/progress.ts';
import { loadCards } from '../src/content/load-content.ts';
import { runtimeIds } from '../src/runtimes/manifest.ts';
import {
  AGREEMENT_TARGETS,
  agreementOf,
  BROWSER_RUNS_FILE,
  type BrowserRun,
  type BrowserRuns,
  currentRun,
  formatBrowserRuns,
  type Runnable,
  readBrowserRuns,
  runnablesOf,
} from '../src/verify/browser/browser-runs.ts';
import { openRuntimeBrowser } from '../src/verify/browser/open-browser.ts';
import { runInBrowser } from '../src/verify/browser/run-in-browser.ts';
import { browserOptions } from './find-browser.ts';

const SAMPLE_SIZE = 8;
const MOST_UNRECORDED_CHECKED = 40;

const { check, fresh, departing } = program
  .name('npm run record:browser --')
  .argument('[name...]', 'only these languages, cards or categories')
  .option('--fresh', 'run programs again even if their entry is current, as after a change to a runtime')
  .option('--departing', 'run again those that did not agree')
  .option('--check', 'write nothing; run a sample again, and fail if the record is wrong or a target is missed')
  .parse()
  .opts<{ check?: boolean; fresh?: boolean; departing?: boolean }>();

const runnables = loadCards().cards.flatMap(runnablesOf);
const keys = new Set(runnables.map(({ key }) => key));
const recorded = readBrowserRuns();
const runs: BrowserRuns = Object.fromEntries(
  runnables.flatMap((runnable) => {
    const run = currentRun(recorded, runnable);
    return run ? [[runnable.key, run]] : [];
  }),
);
const unrecorded = runnables.filter(({ key }) => !runs[key]);

/** Evenly spread over the categories, and the same on every run. */
function sampleOf(all: Runnable[]): Runnable[] {
  return all.filter((_, index) => index % Math.ceil(all.length / SAMPLE_SIZE) === 0);
}

const languageNames = program.args.filter(isLanguageId);
const cardNames = program.args.filter((name) => !isLanguageId(name));
const isAmong = (wanted: string[], names: string[]): boolean =>
  wanted.length === 0 || names.some((name) => wanted.includes(name));

function chosen(): Runnable[] {
  if (check && !fresh) {
    const claimed = runnables.filter(({ key }) => runs[key] && !runs[key].mismatch);
    const samples = runtimeIds.flatMap((id) => sampleOf(claimed.filter(({ runtime }) => runtime === id)));
    return [...samples, ...unrecorded.slice(0, MOST_UNRECORDED_CHECKED)];
  }
  return runnables
    .filter(({ key }) => fresh || !runs[key] || (departing && runs[key].mismatch))
    .filter(({ runtime }) => isAmong(languageNames, [runtime]))
    .filter(({ card }) => isAmong(cardNames, [card.id, card.category]));
}

const unknown = cardNames.find((name) => !runnables.some(({ card }) => card.id === name || card.category === name));
if (unknown) program.error(`There is no language, card or category named ${unknown}.`, { exitCode: 2 });

const problems: string[] = [];
const made: BrowserRuns = {};

/** Reads the file again first, in case another language is being recorded meanwhile. */
function save(): void {
  const entries = Object.entries({ ...readBrowserRuns(), ...made }).filter(([key]) => keys.has(key));
  if (!check) writeFileSync(BROWSER_RUNS_FILE, formatBrowserRuns(Object.fromEntries(entries)));
}

const wanted = chosen();
const browser = await openRuntimeBrowser(browserOptions());
const progress = startProgress('programs');
let done = 0;

function keep({ key }: Runnable, run: BrowserRun): void {
  const before = runs[key];
  if (check && before && Boolean(before.mismatch) !== Boolean(run.mismatch)) {
    problems.push(`${key}: the record is wrong. In the browser ${run.mismatch ?? 'it agrees'}.`);
  }
  if (!check && run.mismatch) progress.log(`${key}: ${run.mismatch}`);
  runs[key] = made[key] = run;
  progress.update(++done, wanted.length);
  if (done % 10 === 0) save();
}

try {
  await runInBrowser(browser, wanted, keep, { fresh });
} finally {
  save();
  progress.end();
  await browser.close();
}

for (const id of runtimeIds) {
  const { agree, of } = agreementOf(runs, runnables, id);
  const target = AGREEMENT_TARGETS[id] ?? 0;
  console.log(`${id}: ${agree} of ${of} cards give their recorded values in the browser`);
  if (check && !(agree >= target * of && of > 0)) problems.push(`${id} is below its target of ${target * 100}%.`);
}
if (check && unrecorded.length > 0) {
  console.log(`${unrecorded.length} programs are new or changed. \`npm run record:browser\` adds them to the record.`);
}
for (const problem of problems) console.error(`✗ ${problem}`);
process.exitCode = problems.length > 0 ? 1 : 0;
