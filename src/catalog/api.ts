import { type Card, cardPath, noteFor, type Program } from './card.ts';
import { type ByLanguage, defaultPair, type LanguageId, languageEntries, mapLanguages } from './languages.ts';
import type { Phrase, PhraseCode } from './phrase.ts';

// The shape of `api/cards.json`. It is public: fields may be added, and never changed or removed.

export interface ApiSnippet {
  code: string;
  program: string;
  output: string;
  /** As a reader who comes from Python sees it. */
  note: string;
  /** The note for readers who come from any other language, where it differs from `note`. */
  noteFrom?: ByLanguage<string> & { other: string };
  names: string[];
  dependencies: string[];
  toolchain: string;
}

export interface ApiTrap {
  language: LanguageId;
  from: LanguageId;
  code: string;
  program: string;
  /** With the error's message, if it failed. */
  output: string;
  failure?: 'compile' | 'runtime' | 'limit';
  why: string;
  cause?: string;
}

export interface ApiDifference {
  language: LanguageId;
  cause: string;
  when: string;
  example: { call: string; given: Record<string, string>; results: ByLanguage<string>; groups: LanguageId[][] };
  /** A form of the phrase that does not have this difference. */
  exact?: { code: string; imports: string[] };
}

export interface ApiPhrase {
  id: string;
  label: string;
  /** A hole that is checked with several types has them joined by `|`. */
  holes: { name: string; type: string }[];
  code: ByLanguage<string>;
  imports: ByLanguage<string[]>;
  /** Where the code is statements, the variables that hold their result. */
  result: ByLanguage<string | undefined>;
  /** 0 for a phrase that is only shown. */
  inputs: number;
  differences: ApiDifference[];
}

export interface ApiCard {
  id: string;
  title: string;
  category: Card['category'];
  /** 1 for everyday cards, 3 for specialist ones. */
  tier: Card['tier'];
  url: string;
  formerly: string[];
  compare: Card['compare'];
  run?: Card['run'];
  phrases: ApiPhrase[];
  snippets: ByLanguage<ApiSnippet>;
  traps: ApiTrap[];
}

export interface Api {
  version: 1;
  toolchains: ByLanguage<string>;
  cards: ApiCard[];
  /** Worked examples, in the same shape as cards. */
  examples: ApiCard[];
}

const printedBy = ({ recording }: Program): string => (recording?.output ?? '') + (recording?.failure?.message ?? '');

function apiPhrase({ id, label, holes, code, exact, inputs, differences }: Phrase): ApiPhrase {
  const each = <Part>(part: (form: PhraseCode) => Part): ByLanguage<Part> => mapLanguages(code, part);
  return {
    id,
    label,
    holes: holes.map(({ name, types }) => ({ name, type: types.join(' | ') })),
    code: each((form) => form.code),
    imports: each((form) => form.imports),
    result: each((form) => form.result),
    inputs,
    differences: differences.flatMap(({ language, cause, when, example, stays }) => {
      if (!example) return [];
      const { call, given, results, groups } = example;
      const form = stays ? undefined : exact[language];
      const avoiding = form && { code: form.code, imports: form.imports };
      return [{ language, cause, when, example: { call, given, results, groups }, exact: avoiding }];
    }),
  };
}

function apiCard(card: Card): ApiCard {
  const { id, title, category, tier, formerly, compare, run } = card;
  const snippets = mapLanguages(card.snippets, (snippet): ApiSnippet => {
    const byReader = mapLanguages(snippet.notesFrom, (_, from) => noteFor(snippet, from));
    return {
      code: snippet.code,
      program: snippet.program,
      output: printedBy(snippet),
      note: noteFor(snippet, defaultPair.from),
      noteFrom: languageEntries(byReader).length > 0 ? { ...byReader, other: snippet.note } : undefined,
      names: snippet.names,
      dependencies: snippet.libraries.map(({ name, version }) => `${name} ${version}`),
      toolchain: snippet.recording?.toolchain ?? '',
    };
  });
  const traps = card.traps.map((trap): ApiTrap => {
    const { language, from, code, program, why, cause } = trap;
    return {
      language,
      from,
      code,
      program,
      output: printedBy(trap),
      failure: trap.recording?.failure?.kind,
      why,
      cause,
    };
  });
  const phrases = card.phrases.map(apiPhrase);
  return { id, title, category, tier, url: cardPath(card), formerly, compare, run, phrases, snippets, traps };
}

export function apiOf(all: Card[]): Api {
  const cards = all.map(apiCard);
  const versions = cards.flatMap((card) =>
    languageEntries(card.snippets).map(([id, { toolchain }]) => [id, toolchain]),
  );
  return {
    version: 1,
    toolchains: Object.fromEntries(versions),
    cards: cards.filter((card) => card.category !== 'examples'),
    examples: cards.filter((card) => card.category === 'examples'),
  };
}

export const apiNoteFor = ({ note, noteFrom }: ApiSnippet, from: LanguageId): string =>
  noteFrom?.[from] ?? noteFrom?.other ?? note;
