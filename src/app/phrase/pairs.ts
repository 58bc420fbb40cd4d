import type { Pair } from '../../catalog/languages.ts';
import { allPairs } from '../../catalog/outline.ts';
import { checkedLanguages, differencesBetween } from '../../catalog/phrase.ts';
import type { DifferenceView, PhraseView } from '../../catalog/phrase-view.ts';

export const checkedPairs = allPairs.filter(
  ({ from, to }) => checkedLanguages.includes(from) && checkedLanguages.includes(to),
);

/** Each of a phrase's differences, with the pairs whose readers are shown it. */
export const differencesByPair = ({ differences }: PhraseView): { difference: DifferenceView; pairs: Pair[] }[] =>
  differences.map((difference) => ({
    difference,
    pairs: checkedPairs.filter((pair) => differencesBetween(differences, pair).includes(difference)),
  }));
