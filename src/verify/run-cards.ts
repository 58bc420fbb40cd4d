import { join } from 'node:path';
import { type Card, type Outcome, type Program, programsOf, type Recording } from '../catalog/card.ts';
import { outcomeSchema } from '../catalog/card-schema.ts';
import { type LanguageId, languageIds } from '../catalog/languages.ts';
import { digestOf, programDigest } from '../toolchains/digest.ts';
import { cacheFolder } from '../toolchains/folders.ts';
import { openToolchain } from '../toolchains/open-toolchain.ts';
import type { Job, Report } from '../toolchains/toolchain.ts';
import { withBriefFailure } from './brief-failure.ts';
import { readCached, writeCached } from './cache.ts';

export interface RunCardsOptions {
  /** Runs every program, even one whose outcome is cached. */
  fresh?: boolean;
  cache?: string;
  timeLimitMs?: number;
  log?(message: string): void;
  onProgress?(done: number, total: number): void;
}

export interface Runs {
  results: Map<Program, Recording>;
  cached: number;
}

/** Runs every program on the cards, each language in its own batches. */
export async function runCards(cards: readonly Card[], options: RunCardsOptions = {}): Promise<Runs> {
  const { cache = join(cacheFolder, 'outcomes'), timeLimitMs } = options;
  const all = cards.flatMap((card) => programsOf(card).map((entry) => ({ ...entry, run: card.run })));
  const runs: Runs = { results: new Map(), cached: 0 };

  async function runLanguage(language: LanguageId, among: typeof all): Promise<void> {
    const programs = among.filter((entry) => entry.language === language);
    if (programs.length === 0) return;
    const runner = await openToolchain(language, { log: (message) => options.log?.(message) });
    const pending = new Map<Job, (outcome: Outcome) => void>();
    // Identical programs, such as one naive file that serves several source languages, run once.
    const waiting = new Map<string, ((outcome: Outcome) => void)[]>();

    for (const { program, run } of programs) {
      const digest = programDigest(program.source, run);
      const key = digestOf(language, runner.version, digest);
      const keep = (outcome: Outcome): void => {
        runs.results.set(program, { toolchain: runner.version, digest, ...withBriefFailure(outcome) });
        options.onProgress?.(runs.results.size, all.length);
      };
      const known = options.fresh ? undefined : readCached(cache, key, outcomeSchema);
      if (known) {
        runs.cached++;
        keep(known);
        continue;
      }
      if (waiting.get(key)?.push(keep)) continue;
      waiting.set(key, [keep]);
      const { source, libraries, recording } = program;
      pending.set({ source, libraries, run, expectCompileError: recording?.failure?.kind === 'compile' }, (outcome) => {
        // An unexpected failure may be the machine's fault, such as a busy processor or a lost download.
        if (!outcome.failure || (recording?.failure?.kind === outcome.failure.kind && recording.digest === digest)) {
          writeCached(cache, key, outcome);
        }
        for (const each of waiting.get(key) ?? []) each(outcome);
      });
    }

    const jobs = [...pending.keys()];
    const report: Report = (job, outcome) => pending.get(job)?.(outcome);
    try {
      await runner.runAll(jobs, report, { timeMs: timeLimitMs });
    } finally {
      await runner.close();
    }
  }

  await Promise.all(languageIds.map((language) => runLanguage(language, all)));

  // A program that finished when it was recorded may only have been starved by the others, so it gets a turn alone.
  for (const entry of all) {
    const { program } = entry;
    const result = runs.results.get(program);
    if (result?.failure?.kind !== 'limit' || result.digest !== program.recording?.digest) continue;
    options.log?.(`Running ${program.file} again, alone. ${result.failure.message}`);
    await runLanguage(entry.language, [entry]);
  }
  return runs;
}
