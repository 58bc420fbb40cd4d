import type { CategoryId } from './categories.ts';
import type { DetectRule } from './detect-rule.ts';
import { type ByLanguage, type LanguageId, languageEntries, type Pair } from './languages.ts';
import type { Phrase } from './phrase.ts';

export interface Failure {
  kind: 'compile' | 'runtime' | 'limit';
  message: string;
  /** The program ended normally, and failed only in that its card expects another exit status. */
  succeeded?: boolean;
}

/** What a program did when it ran. */
export interface Outcome {
  output: string;
  failure?: Failure;
}

export interface Recording extends Outcome {
  /** The version of the toolchain that printed it. */
  toolchain: string;
  /** A digest of the program and its input, so that a build can notice an edit without running anything. */
  digest: string;
}

export interface Library {
  name: string;
  version: string;
  /** A crate's optional parts, separated by commas. */
  features?: string;
  /** Leaves out the parts that a crate has by default. */
  bare?: true;
}

/** What every program on a card is given, and how it should end. */
export interface RunSettings {
  args?: string[];
  stdin?: string;
  env?: Record<string, string>;
  /** The exit status to expect. With it, standard error is recorded after standard output. */
  exit?: number;
}

export interface Program {
  file: string;
  /** The file as it is on disk, with its markers. This is what runs. */
  source: string;
  /** The whole program without its markers. */
  program: string;
  /** The lines that a card shows first. */
  code: string;
  libraries: Library[];
  recording?: Recording;
}

export interface Snippet extends Program {
  /** The APIs and forms that the card teaches in this language, the main one first. */
  names: string[];
  /** Inline Markdown for every reader. */
  note: string;
  /** Inline Markdown that follows the note for readers who come from one language. */
  notesFrom: ByLanguage<string>;
}

export interface Trap extends Program {
  language: LanguageId;
  /** The language whose readers fall into it. */
  from: LanguageId;
  why: string;
  /** The id of the cause that it is filed under, if it shares one with other cards. */
  cause?: string;
  /** The wrong output changes from run to run, so the recording is one sample. */
  varies: boolean;
}

/** One stage of a worked example, with the matching lines of each program. */
export interface Step {
  id: string;
  title: string;
  text: string;
  code: ByLanguage<string>;
}

export interface Card {
  id: string;
  /** Worked examples are cards too, kept in `content/examples/` and read in steps. */
  category: CategoryId | 'examples';
  title: string;
  /** An example's opening paragraph. */
  summary: string;
  keywords: string[];
  /** Further names and error messages that lead here, even in a language that has no program on the card. */
  searchNames: ByLanguage<string[]>;
  related: string[];
  /** Retired ids that forward here. */
  formerly: string[];
  /** 1 for everyday cards, 3 for specialist ones. Orders lists and breaks ties in search. */
  tier: 1 | 2 | 3;
  compare: 'values' | 'exact';
  run?: RunSettings;
  detect: DetectRule[];
  phrases: Phrase[];
  snippets: ByLanguage<Snippet>;
  traps: Trap[];
  steps: Step[];
}

export function cardPath(card: { id: string; category: string }): string {
  return `${card.category === 'examples' ? 'examples' : 'idioms'}/${card.id}/`;
}

export function noteFor(snippet: Pick<Snippet, 'note' | 'notesFrom'>, from: LanguageId): string {
  return [snippet.note, snippet.notesFrom[from]].filter(Boolean).join(' ');
}

/** The trap that a pair's readers meet on a card, in whichever shape the card comes. */
export function trapFor<Naive extends Pick<Trap, 'from' | 'language'>>(
  card: { traps: readonly Naive[] } | undefined,
  { from, to }: Pair,
): Naive | undefined {
  return card?.traps.find((trap) => trap.from === from && trap.language === to);
}

/** Where the card is kept, relative to the content folder. */
export function cardFolder(card: { id: string; category: string }): string {
  return card.category === 'examples' ? `examples/${card.id}` : `idioms/${card.category}/${card.id}`;
}

/** Every program on a card, faithful and naive. A naive file is listed for each language whose readers it traps. */
export function programsOf(card: Card): { language: LanguageId; program: Program }[] {
  return [
    ...languageEntries(card.snippets).map(([language, program]) => ({ language, program })),
    ...card.traps.map((trap) => ({ language: trap.language, program: trap })),
  ];
}
