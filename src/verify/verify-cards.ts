import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { type Card, cardFolder, type Program, programsOf, type Recording } from '../catalog/card.ts';
import { contentFolder } from '../toolchains/folders.ts';
import { claimProblems, type Problem, recordingProblems } from './judge-card.ts';
import { checkedPhrases, checksOf, unrecordedPhrases } from './phrase-recordings.ts';
import { runCards } from './run-cards.ts';
import { type PhraseOptions, type PhraseTotals, verifyPhrases } from './verify-phrases.ts';
import { writeWhole } from './write-whole.ts';

/** With `record`, writes what ran for each card whose claims hold. With `seed`, runs only the phrases. */
export interface VerifyOptions extends PhraseOptions {
  content?: string;
}

export interface Verification extends PhraseTotals {
  programs: number;
  cached: number;
  cards: { card: Card; problems: Problem[] }[];
}

const asJson = (data: object): string => `${JSON.stringify(data, null, 2)}\n`;

export async function verifyCards(cards: readonly Card[], options: VerifyOptions = {}): Promise<Verification> {
  const onlyPhrases = options.seed !== undefined;
  const counts = { programs: [0, 0], phrases: [0, 0] };
  const counting = (part: keyof typeof counts): VerifyOptions => ({
    ...options,
    onProgress(...count) {
      counts[part] = count;
      const [done = 0, total = 0] = counts.programs.map((number, index) => number + (counts.phrases[index] ?? 0));
      options.onProgress?.(done, total);
    },
  });
  const [{ results, cached }, { problems: phraseProblems, recorded, ...totals }] = await Promise.all([
    runCards(onlyPhrases ? [] : cards, counting('programs')),
    verifyPhrases(cards, counting('phrases')),
  ]);
  const outcomeOf = (program: Program): Recording | undefined => results.get(program);

  function judge(card: Card): Problem[] {
    const problems = [...(onlyPhrases ? [] : claimProblems(card, outcomeOf)), ...(phraseProblems.get(card) ?? [])];
    if (problems.length > 0 || onlyPhrases) return problems;
    const outdated = recordingProblems(card, outcomeOf);
    if (!options.record) return [...outdated, ...unrecordedPhrases(card)];

    // A recording that still holds is kept, so that another patch release of a toolchain rewrites nothing.
    const recordings = programsOf(card).map(({ program }) => {
      const recording = outdated.some(({ file }) => file === program.file) ? outcomeOf(program) : program.recording;
      const { toolchain, digest, output, failure } = recording ?? {};
      return [program.file, { toolchain, digest, output, failure }];
    });
    const folder = join(options.content ?? contentFolder, cardFolder(card));
    writeWhole(folder, 'outputs.json', asJson(Object.fromEntries(recordings)));
    const phrases = checkedPhrases(card).map((phrase) => recorded.get(phrase) ?? phrase);
    if (phrases.length > 0) writeWhole(folder, 'checks.json', asJson(checksOf(phrases)));
    else rmSync(join(folder, 'checks.json'), { force: true });
    return [];
  }
  return { programs: results.size, cached, ...totals, cards: cards.map((card) => ({ card, problems: judge(card) })) };
}
