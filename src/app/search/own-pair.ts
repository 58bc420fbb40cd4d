// A question may choose a pair, and the card that it opens is then read in that pair. The next search is not.
import type { Pair } from '../../catalog/languages.ts';
import type { Selection } from '../../catalog/selection.ts';
import type { Answer } from '../../search/search.ts';

let borrowed: { pair: Pair; own: Selection } | undefined;

export function noteSearch({ pair, pairWasNamed }: Answer, own: Selection): void {
  borrowed = pairWasNamed ? { pair, own } : undefined;
}

/** The reader has chosen a pair themselves. */
export function forgetNamedPair(): void {
  borrowed = undefined;
}

/** The pair that a new search starts from, given the one being read. */
export function ownSelection(current: Selection): Selection {
  return borrowed?.pair.from === current.from && borrowed.pair.to === current.to ? borrowed.own : current;
}
