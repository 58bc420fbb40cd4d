import { type Card, cardPath } from '../catalog/card.ts';
import { languageEntries, languages } from '../catalog/languages.ts';
import { proseText } from '../catalog/prose.ts';
import type { Content } from '../verify/checked-content.ts';
import { cardLinker } from './card-links.ts';
import { cardView } from './card-view.ts';
import { inReadingOrder } from '../catalog/everyday-cards.ts';
import type { Highlight } from './highlight.ts';
import { type SiteFiles, type SitePage, titled } from './site-files.ts';

function describe(card: Card): string {
  if (card.summary) return proseText(card.summary);
  const forms = languageEntries(card.snippets).map(([id, { names }]) => `${names[0]} in ${languages[id].name}`);
  return `${card.title}: ${forms.slice(0, 4).join(', ')}. Side by side, with real output.`;
}

export function cardPages({ cards, causes }: Content, highlight: Highlight): SiteFiles {
  const linksOf = cardLinker(inReadingOrder(cards));
  const pages = cards.flatMap((card): SitePage[] => {
    const about = { title: titled(card.title), description: describe(card) };
    const path = cardPath(card);
    return [
      { path, kind: 'Card', ...about, props: () => ({ card: cardView(card, linksOf(card), highlight, causes) }) },
      ...card.formerly.map(
        (id): SitePage => ({
          path: cardPath({ ...card, id }),
          kind: 'Forward',
          ...about,
          props: { to: path },
        }),
      ),
    ];
  });
  return { pages };
}
