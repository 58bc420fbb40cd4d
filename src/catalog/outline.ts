import type { Card } from './card.ts';
import { type LanguageId, languageIds, type Pair } from './languages.ts';
import type { SiteOutline } from './views.ts';

export const hasPair = (languages: readonly LanguageId[], { from, to }: Pair): boolean =>
  from !== to && languages.includes(from) && languages.includes(to);

export const allPairs: readonly Pair[] = languageIds.flatMap((from) =>
  languageIds.filter((to) => to !== from).map((to) => ({ from, to })),
);

export const pairId = ({ from, to }: Pair): string => `${from}-${to}`;

/** Each drawing of the page's frame asks for hundreds of counts. */
const counts = new WeakMap<SiteOutline, Map<string, number>>();

/** How many idiom cards a pair has, or with `category` how many of those or of the examples. */
export function countCards(outline: SiteOutline, pair: Pair, category?: Card['category']): number {
  const known = counts.get(outline) ?? new Map<string, number>();
  const key = `${pair.from} ${pair.to} ${category}`;
  const count =
    known.get(key) ??
    outline.groups
      .filter((group) => (category ? group.category === category : group.category !== 'examples'))
      .reduce((sum, group) => sum + (hasPair(group.languages, pair) ? group.count : 0), 0);
  counts.set(outline, known.set(key, count));
  return count;
}

/** The targets that have cards for a source, the best supplied first. */
export function targetsWithCards(outline: SiteOutline, from: LanguageId, category?: Card['category']): LanguageId[] {
  const count = (to: LanguageId): number => countCards(outline, { from, to }, category);
  return languageIds.filter((to) => count(to) > 0).sort((a, b) => count(b) - count(a));
}

/** The pairs that pass a test, starting with those that keep the reader's source, then their target. */
export function nearestPairs(current: Pair, fits: (pair: Pair) => boolean): Pair[] {
  const distance = ({ from, to }: Pair): number => (from === current.from ? 0 : to === current.to ? 1 : 2);
  return allPairs.filter(fits).sort((a, b) => distance(a) - distance(b));
}
