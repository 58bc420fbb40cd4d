import type { ReactElement } from 'react';
import type { Card } from '../../catalog/card.ts';
import { pairName } from '../../catalog/languages.ts';
import { countCards, nearestPairs } from '../../catalog/outline.ts';
import { useOutline, useSite } from '../site-context.ts';
import { OtherPairs } from './OtherPairs.tsx';

/** Offers other pairs when the reader's has no card, in a category or at all. */
export function NothingHere({ category }: { category?: Card['category'] }): ReactElement | null {
  const { selection, path, ready } = useSite();
  const outline = useOutline();
  if (!ready || countCards(outline, selection, category) > 0) return null;
  return (
    <OtherPairs to={path} pairs={nearestPairs(selection, (pair) => countCards(outline, pair, category) > 0)}>
      Nothing here is written for {pairName(selection)}. These pairs have some:
    </OtherPairs>
  );
}
