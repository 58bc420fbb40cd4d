import { sep } from 'node:path';
import { type Card, cardFolder } from '../../catalog/card.ts';
import { ContentError } from '../../catalog/content-error.ts';
import { loadCards } from '../../content/load-content.ts';
import { loadGuides } from '../../content/load-guides.ts';
import { loadTables } from '../../content/load-tables.ts';
import { recordingProblems } from '../../verify/judge-card.ts';
import { openCachedHighlight } from '../cached-highlight.ts';
import { type SiteData, siteData } from '../site-data.ts';

/** The site's data as the content stands now. A card is shown as it is written, even before it is verified again. */
export interface LiveSite {
  read: SiteData['read'];
  /**
   * Reads again what these files under `content/` belong to. Content with `errors` is left out of the site, and a card
   * with `warnings` is shown though a build would refuse it.
   */
  update(files: string[]): { errors: ContentError[]; warnings: ContentError[] };
}

const staleRecordings = (card: Card): ContentError[] =>
  recordingProblems(card).map(
    ({ file, message }) => new ContentError(`content/${cardFolder(card)}/${file}`, undefined, message),
  );

export async function openLiveSite(): Promise<LiveSite> {
  const { highlight } = await openCachedHighlight();
  let cards: Card[] = [];
  let [tables, guides] = [loadTables(), loadGuides()];
  let data: SiteData | undefined;
  return {
    read: async (path) => data?.read(path),
    update(files) {
      const paths = files.map((file) => file.replaceAll(sep, '/'));
      const isTouched = (folder: string): boolean => paths.some((path) => `${path}/`.startsWith(`${folder}/`));
      if (isTouched('tables')) tables = loadTables();
      if (isTouched('guides')) guides = loadGuides();
      // A card's differences quote their causes.
      const unchanged = cards.filter((card) => !isTouched('causes') && !isTouched(cardFolder(card)));
      const loaded = loadCards(undefined, new Map(unchanged.map((card) => [cardFolder(card), card])));

      cards = loaded.cards;
      data = siteData({ ...loaded, tables: tables.tables, guides: guides.guides }, highlight);
      return {
        errors: [...loaded.errors, ...tables.errors, ...guides.errors],
        warnings: cards.filter((card) => isTouched(cardFolder(card))).flatMap(staleRecordings),
      };
    },
  };
}
