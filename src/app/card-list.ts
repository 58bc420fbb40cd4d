import { readAddress } from './address.ts';
import { type CardList, readPlace } from './place.ts';

/** An element marked `data-list="TITLE"` is a list of cards, in the order of its links. */
function listOnPage(element: HTMLElement): CardList {
  const titles = new Map<string, string>();
  for (const link of element.querySelectorAll<HTMLAnchorElement>('a[href*="idioms/"], a[href*="examples/"]')) {
    const { path } = readAddress(new URL(link.href));
    if (!titles.has(path)) titles.set(path, link.dataset.title ?? link.textContent);
  }
  return { title: element.dataset.list ?? '', cards: [...titles].map(([path, title]) => ({ path, title })) };
}

/** The list that leads from this page to a card: one on the page, or the one that the reader is already following. */
export function listLeadingTo(path: string): CardList | undefined {
  if (!/^(idioms|examples)\/./.test(path)) return undefined;
  const lists = [...document.querySelectorAll<HTMLElement>('[data-list]')].map(listOnPage);
  return [...lists, readPlace().list].find(
    (list) => list && list.cards.length > 1 && list.cards.some((card) => card.path === path),
  );
}
