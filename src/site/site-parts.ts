import type { Content } from '../verify/checked-content.ts';
import { browsePages } from './browse-pages.ts';
import { cardPages } from './card-pages.ts';
import { handbookPages } from './handbook-pages.ts';
import type { Highlight } from './highlight.ts';
import { playgroundPages } from './playground-pages.ts';
import { scanPages } from './scan-pages.ts';
import { searchData } from './search-data.ts';
import type { SiteFiles } from './site-files.ts';

/** Every part of the site that has pages or data. */
export async function siteParts(content: Content, highlight: Highlight): Promise<SiteFiles[]> {
  const { cards } = content;
  return [
    browsePages(cards, highlight),
    cardPages(cards, highlight),
    handbookPages(content, highlight),
    await scanPages(content),
    searchData(content),
    playgroundPages(cards),
  ];
}
