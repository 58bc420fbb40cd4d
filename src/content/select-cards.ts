import { isCategoryId } from '../catalog/categories.ts';
import type { CardLocation } from './load-content.ts';

/** The cards that are named by id or by category, or all of them when none is named. */
export function selectCards(all: CardLocation[], names: string[]): { selected: CardLocation[]; unknown: string[] } {
  const isKnown = (name: string): boolean =>
    isCategoryId(name) || name === 'examples' || all.some(({ id }) => id === name);
  return {
    selected: all.filter(({ id, category }) => names.length === 0 || names.includes(id) || names.includes(category)),
    unknown: names.filter((name) => !isKnown(name)),
  };
}
