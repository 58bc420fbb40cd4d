// The search index is one shared file and one for each language. A pair needs three of them.
import type { LanguageId } from '../catalog/languages.ts';
import type { Audience } from '../catalog/table.ts';

export type DocumentKind = 'card' | 'example' | 'table' | 'row' | 'guide';

/** Where a document can be read: in pairs of `languages`, if it has that list, that every audience admits. */
export interface Reach {
  languages?: LanguageId[];
  /** Only the target needs to be one of `languages`. */
  targetOnly?: boolean;
  audiences?: Audience[];
}

/**
 * A document's phrases, one to a line: a mark from `MARKS`, then terms that each have a space on both sides. Finding a
 * term is a substring search, so nothing has to be built when the index is loaded.
 */
export type Wordings = string;

/** What a line of `Wordings` holds, and how strongly that says that the document is about it. */
export const MARKS = {
  title: { mark: 't', weight: 1 },
  keyword: { mark: 'k', weight: 0.8 },
  mainName: { mark: 'N', weight: 0.9 },
  name: { mark: 'n', weight: 0.76 },
  /** The words inside names, or the joined form of hyphenated words. Not a phrase. */
  loose: { mark: 'i', weight: 0.48 },
};

/** Begins a line that holds one whole name, as `plainName` gives it. An `=` in a term cannot follow a line break. */
export const EXACT = { main: '=', other: '~' };

/** `reach` is a position in `reaches`. `within` is the position of a row's table. */
export type IndexedDocument = [
  kind: DocumentKind,
  path: string,
  title: string,
  phrases: Wordings,
  tier: number,
  reach: number,
  within?: number,
];

/** Words in passing, each with the positions of its documents as base-36 gaps. */
export type Mentions = Record<string, string>;

interface Vocabulary {
  mentions: Mentions;
  /** The words that were stemmed into other terms, separated by spaces. For spelling. */
  inflected: string;
}

export interface SharedIndex extends Vocabulary {
  documents: IndexedDocument[];
  reaches: Reach[];
}

/** The lists run parallel to `documents`. */
export interface LanguageIndex extends Vocabulary {
  names: Wordings[];
  /**
   * The shapes of the forms that a document teaches, an empty line, and those of the lines that it shows. They are much
   * alike, so they compress better together.
   */
  shapes: string[];
}

/** For a query that the pair cannot answer: the API names of each language, one to a line. */
export type NamesElsewhere = Partial<Record<LanguageId, string>>;

export const SHARED_INDEX_PATH = 'data/search/shared.json';
export const NAMES_ELSEWHERE_PATH = 'data/search/elsewhere.json';
export const languageIndexPath = (language: LanguageId): string => `data/search/${language}.json`;

export const linesIn = (text: string | undefined): string[] => (text ? text.split('\n') : []);

export const packPositions = (positions: number[]): string =>
  positions.map((position, index) => (position - (positions[index - 1] ?? 0)).toString(36)).join(' ');

export function unpackPositions(packed: string): number[] {
  let position = 0;
  return packed.split(' ').map((gap) => (position += Number.parseInt(gap, 36)));
}
