import { type Card, cardPath, type Program } from '../catalog/card.ts';
import { languagesOf, mapLanguages } from '../catalog/languages.ts';
import {
  type PlaygroundCard,
  type PlaygroundProgram,
  phraseSubjectId,
  playgroundCardPath,
} from '../catalog/playground-card.ts';
import { isLibraryLine } from '../catalog/libraries.ts';
import type { Phrase } from '../catalog/phrase.ts';
import { asFunctions } from '../check/phrases/as-functions.ts';
import { type BrowserRuns, currentRun, readBrowserRuns, runnablesOf } from '../verify/browser/browser-runs.ts';
import { type SiteFiles, titled } from './site-files.ts';

export function playgroundCard(card: Card, runs: BrowserRuns): PlaygroundCard {
  const runnables = runnablesOf(card);

  function playable(program: Program): PlaygroundProgram {
    const { recording } = program;
    const runnable = runnables.find((candidate) => candidate.program === program);
    return {
      code: program.program,
      recording: recording && { output: recording.output, failure: recording.failure, toolchain: recording.toolchain },
      mismatch: runnable && currentRun(runs, runnable)?.mismatch,
    };
  }

  const { id, title, compare, run } = card;
  const traps = card.traps.map((trap) => ({ ...playable(trap), language: trap.language, from: trap.from }));
  return { id, title, path: cardPath(card), compare, run, programs: mapLanguages(card.snippets, playable), traps };
}

function phraseCard(card: Card, phrase: Phrase): PlaygroundCard {
  const programs = mapLanguages(asFunctions(phrase), (code, language) => {
    const needsPins = phrase.code[language]?.imports.length;
    const pins = needsPins
      ? card.snippets[language]?.source.split('\n').filter((line) => isLibraryLine(language, line))
      : [];
    return { code: [...(pins ?? []), code].join('\n') };
  });
  const title = [card.title, phrase.label].filter(Boolean).join(': ');
  return {
    id: phraseSubjectId(card, phrase),
    title,
    path: cardPath(card),
    compare: 'values',
    isPhrase: true,
    programs,
    traps: [],
  };
}

export function playgroundPages(cards: Card[]): SiteFiles {
  const runs = readBrowserRuns();
  const reach = (card: Card): number => languagesOf(card.snippets).length;
  // Opened without a card, the playground starts from one that suits as many pairs as possible.
  const [starter] = cards.toSorted(
    (a, b) => reach(b) - reach(a) || Number(b.id === 'dict-get-default') - Number(a.id === 'dict-get-default'),
  );
  const description = 'Edit a program and its translation, run both, and see whether they print the same values.';
  return {
    pages: [
      {
        path: 'playground/',
        kind: 'Playground',
        title: titled('Playground'),
        description,
        props: { starter: starter?.id },
      },
    ],
    data: Object.fromEntries(
      cards.flatMap((card) => [
        ...[card.id, ...card.formerly].map((id) => [playgroundCardPath(id), playgroundCard(card, runs)]),
        ...card.phrases
          .filter(({ inputs }) => inputs > 0)
          .map((phrase) => [playgroundCardPath(phraseSubjectId(card, phrase)), () => phraseCard(card, phrase)]),
      ]),
    ),
  };
}
