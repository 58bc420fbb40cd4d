import type { Card, Failure } from './card.ts';
import { type ByLanguage, type LanguageId, languagesOf, type Pair } from './languages.ts';
import { hasPair } from './outline.ts';
import type { PhraseView } from './phrase-view.ts';
import type { Markdown } from './prose.ts';
import type { Tokens } from './tokens.ts';

export interface ListedTrap {
  language: LanguageId;
  from: LanguageId;
  why: Markdown;
  cause?: string;
  failure?: Failure['kind'];
}

/** What a table shows of a card, in some or all of its languages. */
export interface ListedCard extends Pick<Card, 'id' | 'category' | 'title' | 'tier'> {
  /** The main name that it teaches, for each of those languages. */
  names: ByLanguage<string>;
  phrases: PhraseView[];
  /** The card's own code, for a language that its first phrase lacks. */
  code: ByLanguage<Tokens>;
  traps: ListedTrap[];
  /** An example is too long to list, so this stands for its code. */
  summary?: Markdown;
}

/** Holds one language's side of each of its cards, in reading order. */
export const listingPath = (language: LanguageId): string => `data/listing/${language}.json`;

export const isListedFor = (card: ListedCard, pair: Pair): boolean => hasPair(languagesOf(card.names), pair);

function joined(card: ListedCard, other: ListedCard | undefined): ListedCard {
  if (!other) return card;
  return {
    ...card,
    names: { ...card.names, ...other.names },
    code: { ...card.code, ...other.code },
    traps: [...card.traps, ...other.traps],
    phrases: card.phrases.map((phrase, index) => ({
      ...phrase,
      sides: { ...phrase.sides, ...other.phrases[index]?.sides },
      differences: [...phrase.differences, ...(other.phrases[index]?.differences ?? [])],
    })),
  };
}

/** The cards of the first listing by id, each with what the other listings have of it. */
export function joinListings([first = [], ...others]: ListedCard[][]): Map<string, ListedCard> {
  const byId = others.map((listing) => new Map(listing.map((card) => [card.id, card])));
  return new Map(first.map((card) => [card.id, byId.map((cards) => cards.get(card.id)).reduce(joined, card)]));
}

/** The cards that are named, in that order, and then the others by tier. */
export function everydayFirst<Listed extends Pick<Card, 'id' | 'tier'>>(cards: Listed[], everyday: string[]): Listed[] {
  const positions = new Map(everyday.map((id, position) => [id, position]));
  const rank = ({ id, tier }: Listed): number => positions.get(id) ?? everyday.length + tier;
  return cards.toSorted((a, b) => rank(a) - rank(b));
}
