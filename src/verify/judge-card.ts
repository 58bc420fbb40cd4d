import { type Card, type Outcome, type Program, programsOf } from '../catalog/card.ts';
import { type LanguageId, languageEntries } from '../catalog/languages.ts';
import { compareOutputs } from '../compare/compare-outputs.ts';
import { describeDifference } from '../compare/describe.ts';
import type { Span } from '../compare/value.ts';
import { programDigest } from '../toolchains/digest.ts';
import { sameOutcome } from './brief-failure.ts';

export interface Problem {
  file: string;
  message: string;
}

type OutcomeOf = (program: Program) => Outcome | undefined;

interface Side {
  language: LanguageId;
  file: string;
  text: string;
}

function pointAt({ file, text }: Side, span: Span): string {
  const before = text.slice(0, span.start).split('\n');
  const line = text.split('\n')[before.length - 1] ?? '';
  const value = text.slice(span.start, span.end);
  return `  ${file}, output line ${before.length}: ${line}\n    at ${value ? JSON.stringify(value) : 'the end'}`;
}

/** What the card claims: every faithful program runs and agrees with every other, and no trap does. */
export function claimProblems(card: Card, outcomeOf: OutcomeOf): Problem[] {
  const problems: Problem[] = [];
  const sides: Side[] = [];
  for (const [language, snippet] of languageEntries(card.snippets)) {
    const { file } = snippet;
    const outcome = outcomeOf(snippet);
    if (outcome?.failure)
      problems.push({ file, message: `failed (${outcome.failure.kind}):\n${outcome.failure.message}` });
    else if (!outcome?.output.trim()) problems.push({ file, message: 'printed nothing, so nothing can be compared.' });
    else {
      const side = { language, file, text: outcome.output };
      const message = sides.map((earlier) => disagreement(card, earlier, side)).find(Boolean);
      if (message) problems.push({ file, message });
      else sides.push(side);
    }
  }
  for (const trap of card.traps) {
    const { file, language } = trap;
    const outcome = outcomeOf(trap);
    const source = sides.find((side) => side.language === trap.from);
    if (outcome?.failure?.kind === 'limit')
      problems.push({ file, message: `proves nothing. ${outcome.failure.message}` });
    else if (
      source &&
      outcome &&
      !outcome.failure &&
      !disagreement(card, source, { language, file, text: outcome.output })
    ) {
      problems.push({
        file,
        message: `agrees with ${source.file}, so it is no trap. Use data that shows the difference, or remove it.`,
      });
    }
  }
  return problems;
}

function disagreement(card: Card, left: Side, right: Side): string | undefined {
  const comparison = compareOutputs(left, right, card.compare);
  if (comparison.same) return undefined;
  if (comparison.cutShort)
    return `cannot be compared with ${left.file}. ${describeDifference(comparison, { left, right })}`;
  return `differs from ${left.file}:\n${pointAt(left, comparison.left)}\n${pointAt(right, comparison.right)}`;
}

/** Recordings that are missing or belong to an older program. With `outcomeOf`, also those that a run contradicts. */
export function recordingProblems(card: Card, outcomeOf?: OutcomeOf): Problem[] {
  const fix = `Run \`phrasebook verify ${card.id} --record\`.`;
  return programsOf(card).flatMap(({ program }): Problem[] => {
    const { file, recording } = program;
    if (!recording) return [{ file, message: `has no recorded output. ${fix}` }];
    if (recording.digest !== programDigest(program.source, card.run)) {
      return [{ file, message: `has changed since its output was recorded. ${fix}` }];
    }
    const outcome = outcomeOf?.(program);
    const varies = card.traps.some((trap) => trap === program && trap.varies);
    if (!outcome || varies || sameOutcome(recording, outcome)) return [];
    const told = ({ output, failure }: Outcome): string => JSON.stringify(output + (failure?.message ?? ''));
    return [
      {
        file,
        message: `has a stale recorded output. ${fix}\n  recorded ${told(recording)}\n  printed  ${told(outcome)}`,
      },
    ];
  });
}
