import { useMemo } from 'react';
import type { Pair } from '../../catalog/languages.ts';
import { isListedFor, joinListings, type ListedCard, listingPath } from '../../catalog/listing.ts';
import type { Selection } from '../../catalog/selection.ts';
import { useAllData } from '../../ui/data.ts';

/** Every card and example that has the target, by id, in reading order. It may lack the source. */
export function useListing({ from, to, extra = [] }: Pair & Partial<Selection>): Map<string, ListedCard> {
  const listings = useAllData<ListedCard[]>([to, from, ...extra].map(listingPath));
  return useMemo(() => joinListings(listings), [listings]);
}

/** The cards that have both of a pair's languages, in reading order. Worked examples are left out. */
export function usePairCards(selection: Pair & Partial<Selection>): ListedCard[] {
  return [...useListing(selection).values()].filter(
    (card) => card.category !== 'examples' && isListedFor(card, selection),
  );
}
