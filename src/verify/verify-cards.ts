import { randomUUID } from 'node:crypto';
import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Card, cardFolder, type Program, programsOf, type Recording } from '../catalog/card.ts';
import { contentFolder } from '../toolchains/folders.ts';
import { claimProblems, type Problem, recordingProblems } from './judge-card.ts';
import { type RunCardsOptions, runCards } from './run-cards.ts';

export interface VerifyOptions extends RunCardsOptions {
  /** Writes outputs.json for each card whose claims hold, instead of checking it. */
  record?: boolean;
  content?: string;
}

export interface Verification {
  programs: number;
  cached: number;
  cards: { card: Card; problems: Problem[] }[];
}

export async function verifyCards(cards: readonly Card[], options: VerifyOptions = {}): Promise<Verification> {
  const { results, cached } = await runCards(cards, options);
  const outcomeOf = (program: Program): Recording | undefined => results.get(program);

  const verdicts = cards.map((card) => {
    const problems = claimProblems(card, outcomeOf);
    if (problems.length > 0) return { card, problems };
    const outdated = recordingProblems(card, outcomeOf);
    if (!options.record) return { card, problems: outdated };

    // A recording that still holds is kept, so that another patch release of a toolchain rewrites nothing.
    const recordings = programsOf(card).map(({ program }) => {
      const recording = outdated.some(({ file }) => file === program.file) ? outcomeOf(program) : program.recording;
      const { toolchain, digest, output, failure } = recording ?? {};
      return [program.file, { toolchain, digest, output, failure }];
    });
    const folder = join(options.content ?? contentFolder, cardFolder(card));
    const partial = join(folder, `.${randomUUID()}`);
    writeFileSync(partial, `${JSON.stringify(Object.fromEntries(recordings), null, 2)}\n`);
    renameSync(partial, join(folder, 'outputs.json'));
    return { card, problems: [] };
  });
  return { programs: results.size, cached, cards: verdicts };
}
