import { type Card, cardPath } from '../catalog/card.ts';
import { type LanguageId, languageEntries, languagesOf } from '../catalog/languages.ts';
import type { CardLink, CardView } from '../catalog/views.ts';

const RELATED = 6;

const linkTo = (card: Card): CardLink => ({
  path: cardPath(card),
  title: card.title,
  languages: languagesOf(card.snippets),
});

const pairsOf = (languages: LanguageId[]): string[] =>
  languages.flatMap((a, index) => languages.slice(index + 1).map((b) => `${a} ${b}`));

/** For each pair on a card, the first of `others` that has it too. */
function nearestForEachPair(card: Card, others: Card[]): CardLink[] {
  const wanted = new Set(pairsOf(languagesOf(card.snippets)));
  return others
    .filter(
      (other) =>
        wanted.size > 0 && pairsOf(languagesOf(other.snippets)).filter((pair) => wanted.delete(pair)).length > 0,
    )
    .map(linkTo);
}

function wordsOf(card: Card): Set<string> {
  const names = languageEntries(card.snippets).flatMap(([, snippet]) => snippet.names);
  const words =
    [card.id, card.title, ...card.keywords]
      .join(' ')
      .toLowerCase()
      .match(/[a-z]{3,}/g) ?? [];
  return new Set([...names, ...words, `category ${card.category}`]);
}

/** Links a card to those that it names or is named by, then to those that share its rarer words. */
export function cardLinker(cards: Card[]): (card: Card) => Pick<CardView, 'related' | 'before' | 'after'> {
  const holders = new Map<string, Card[]>();
  for (const card of cards) {
    for (const word of wordsOf(card)) {
      if (!holders.has(word)) holders.set(word, []);
      holders.get(word)?.push(card);
    }
  }

  function related(card: Card): CardLink[] {
    const likeness = new Map<Card, number>();
    for (const word of wordsOf(card)) {
      const sharing = holders.get(word) ?? [];
      const weight = Math.log(cards.length / sharing.length) ** 2;
      for (const other of sharing) likeness.set(other, (likeness.get(other) ?? 0) + weight);
    }
    const named = cards.filter((other) => card.related.includes(other.id) || other.related.includes(card.id));
    const similar = [...likeness].sort(([, a], [, b]) => b - a).map(([other]) => other);
    return [...new Set([...named, ...similar])]
      .filter((other) => other !== card)
      .slice(0, Math.max(RELATED, named.length))
      .map(linkTo);
  }

  return (card) => {
    const shelf = cards.filter((other) => (other.category === 'examples') === (card.category === 'examples'));
    const position = shelf.indexOf(card);
    return {
      related: related(card),
      before: nearestForEachPair(card, shelf.slice(0, position).reverse()),
      after: nearestForEachPair(card, shelf.slice(position + 1)),
    };
  };
}
