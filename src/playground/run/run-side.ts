import type { Outcome } from '../../catalog/card.ts';
import { languages } from '../../catalog/languages.ts';
import { pinnedLibraries } from '../../catalog/libraries.ts';
import type { PlaygroundCard } from '../../catalog/playground-card.ts';
import { mismatchWith } from '../../compare/against-recording.ts';
import { singleFile } from '../../running/project.ts';
import { runOnce } from '../../running/run-once.ts';
import type { Stream } from '../../running/runner.ts';
import { browserLimitBehind } from '../../runtimes/browser-limits.ts';
import type { BrowserRunner, Phase } from '../../runtimes/browser-runner.ts';
import { isRuntimeId, type RuntimeId } from '../../runtimes/manifest.ts';
import { RuntimeError } from '../../runtimes/runtime-error.ts';
import type { Side } from '../subject.ts';
import { openLocalRunner } from './local-server.ts';
import type { Place } from './places.ts';

export interface Result extends Outcome {
  /** `none` when nothing here could give the answer. */
  origin: Place | 'recorded' | 'none';
  /** The version of the real toolchain, where that gave it. */
  toolchain?: string;
  /** Why it ran elsewhere than planned, or what to keep in mind. */
  notes: string[];
  /** The browser is known to get this program's original wrong. */
  isDoubtful?: boolean;
}

export interface RunContext {
  root: URL;
  browser: BrowserRunner;
  card?: PlaygroundCard;
  signal: AbortSignal;
  onProgress: (progress: Phase | string) => void;
  onOutput: (text: string, stream: Stream) => void;
}

/** The card's own recording, while the code is still the card's. */
export function recordedResult({ original }: Side, code: string, notes: string[] = []): Result | undefined {
  return original?.recording && original.code === code
    ? { ...original.recording, origin: 'recorded', notes }
    : undefined;
}

function unrun(side: Side, code: string, notes: string[], partial: Outcome = { output: '' }): Result {
  return recordedResult(side, code, notes) ?? { ...partial, origin: 'none', notes };
}

async function inBrowser(id: RuntimeId, side: Side, code: string, context: RunContext): Promise<Result> {
  const { card, signal, onOutput } = context;
  const recorded = recordedResult(side, code);
  const known = side.original?.mismatch;
  const [library] = pinnedLibraries(id, code);
  if (library) return unrun(side, code, [`The library ${library.name} is not available in the browser.`]);
  if (recorded && known) return unrun(side, code, [`In the browser ${known}.`]);

  const runner = await context.browser.open(id, context.onProgress);
  const outcome = await runOnce(runner, singleFile(id, code), card?.run, { signal, onOutput });
  const mismatch = recorded && mismatchWith(recorded, outcome, id, card?.compare ?? 'values');
  if (mismatch) return unrun(side, code, [`In the browser ${mismatch}.`]);
  const limit = browserLimitBehind(id, outcome.failure);
  if (limit) return unrun(side, code, [limit], outcome);

  const notes = known ? [`The card’s own program goes wrong in the browser: ${known}. Yours may too.`] : [];
  if (recorded && recorded.output !== outcome.output)
    notes.push('The real toolchain orders or spells these values differently.');
  return { ...outcome, origin: 'browser', notes, isDoubtful: Boolean(known) };
}

async function onThisComputer({ language }: Side, code: string, context: RunContext): Promise<Result> {
  const { root, card, signal, onOutput, onProgress } = context;
  const runner = await openLocalRunner(root, language, { signal, onStatus: onProgress });
  const outcome = await runOnce(runner, singleFile(language, code), card?.run, { signal, onOutput });
  return { ...outcome, origin: 'local', toolchain: runner.version, notes: [] };
}

/** Tries this computer if that is the place, then the browser, then the recording. */
export async function runSide(side: Side, code: string, place: Place, context: RunContext): Promise<Result> {
  const { language } = side;
  const notes: string[] = [];
  const note = (error: unknown): undefined =>
    void notes.push(error instanceof RuntimeError ? error.message : String(error));

  const local = place === 'local' && (await onThisComputer(side, code, context).catch(note));
  if (local) return local;
  if (!isRuntimeId(language))
    return unrun(side, code, [...notes, `${languages[language].name} does not run in a browser.`]);
  const result = await inBrowser(language, side, code, context).catch(note);
  return result ? { ...result, notes: [...notes, ...result.notes] } : unrun(side, code, notes);
}
