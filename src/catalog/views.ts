// The shapes of the files under `data/`, which the build writes and the app reads.
import type { Card, Failure } from './card.ts';
import type { ByLanguage, LanguageId } from './languages.ts';
import type { Markdown } from './prose.ts';
import type { Tokens } from './tokens.ts';

/** `data/site.json`: enough to count the cards of any pair. */
export interface SiteOutline {
  groups: { category: Card['category']; languages: LanguageId[]; count: number }[];
  /** By `FROM-TO`. */
  traps: Record<string, number>;
}

/** An entry of `data/listing/LANGUAGE.json`, which lists that language's side of its cards in reading order. */
export interface ListingEntry {
  id: string;
  category: Card['category'];
  title: string;
  tier: Card['tier'];
  name: string;
  code: Tokens;
  /** An example is too long to list, so this stands for its code. */
  summary?: Markdown;
  /** The languages whose readers meet a trap here. */
  trapFor?: LanguageId[];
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
  snippets: ByLanguage<SnippetView>;
  traps: TrapView[];
  steps: StepView[];
  related: CardLink[];
  /** Nearest first. The page takes the first that has the pair being read. */
  before: CardLink[];
  after: CardLink[];
}

/** An entry of `data/traps/FROM-TO.json`. */
export interface TrapEntry {
  path: string;
  title: string;
  source: ProgramView;
  naive: TrapView;
}
