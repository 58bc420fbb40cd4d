// The shapes of the files under `data/`, which the build writes and the app reads.
import type { Card, Failure } from './card.ts';
import type { ByLanguage, LanguageId } from './languages.ts';
import type { PhraseView } from './phrase-view.ts';
import type { Markdown } from './prose.ts';
import type { Tokens } from './tokens.ts';

/** `data/site.json`: enough to count the cards of any pair. */
export interface SiteOutline {
  groups: { category: Card['category']; languages: LanguageId[]; count: number }[];
  /** By `FROM-TO`. */
  traps: Record<string, number>;
}

export interface ProgramView {
  code: Tokens;
  /** Absent when `code` is the whole program. */
  program?: Tokens;
  output: string;
  failure?: Failure;
  toolchain: string;
  libraries: { place: string; line: string }[];
}

export interface SnippetView extends ProgramView {
  name: string;
  note: Markdown;
  notesFrom: ByLanguage<Markdown>;
}

export interface TrapView extends ProgramView {
  language: LanguageId;
  from: LanguageId;
  why: Markdown;
  cause?: string;
  varies: boolean;
}

export interface CardLink {
  path: string;
  title: string;
  languages: LanguageId[];
}

export interface StepView {
  id: string;
  title: string;
  /** Paragraphs for every reader, and those about one language. */
  text: Markdown[];
  notes: ByLanguage<Markdown[]>;
  code: ByLanguage<Tokens>;
}

export interface CardView {
  id: string;
  category: Card['category'];
  title: string;
  summary: Markdown;
  compare: Card['compare'];
  /** The length of the longest line shown, which sets the size of the code. */
  widest: number;
  /** What every program was given, as labelled lines. */
  given: [label: string, text: string][];
  phrases: PhraseView[];
  /** The titles of the causes that its differences and traps name, by id. */
  causes: Record<string, string>;
  snippets: ByLanguage<SnippetView>;
  traps: TrapView[];
  steps: StepView[];
  related: CardLink[];
  /** Nearest first. The page takes the first that has the pair being read. */
  before: CardLink[];
  after: CardLink[];
}
