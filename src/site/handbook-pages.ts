import { type Guide, guideForPair, guidePath } from '../catalog/guide.ts';
import type { ShelfEntry } from '../catalog/handbook-views.ts';
import { type LanguageId, languageIds, type Pair } from '../catalog/languages.ts';
import { firstSentence, proseText } from '../catalog/prose.ts';
import { type Shelf, shelves, type Table, tableForPair, tablePath } from '../catalog/table.ts';
import type { Content } from '../verify/checked-content.ts';
import { guideView } from './guide-view.ts';
import type { Highlight } from './highlight.ts';
import { type PageHead, type SiteFiles, type SitePage, titled } from './site-files.ts';
import { tableView } from './table-view.ts';

function shelfEntry(path: string, { title, summary, shelf }: Table | Guide, fits: (pair: Pair) => unknown): ShelfEntry {
  const targets = languageIds.map((from): [LanguageId, LanguageId[]] => [
    from,
    languageIds.filter((to) => to !== from && fits({ from, to })),
  ]);
  const isForAll = targets.every(([, fitting]) => fitting.length === languageIds.length - 1);
  return {
    path,
    title,
    about: firstSentence(summary),
    shelf,
    pairs: isForAll ? undefined : Object.fromEntries(targets),
  };
}

const about = ({ title, summary }: Pick<Table, 'title' | 'summary'>): PageHead => ({
  title: titled(title),
  description: proseText(summary),
});

const startingWith = (first: Shelf): Shelf[] => [...new Set([first, ...(Object.keys(shelves) as Shelf[])])];

const tablesHead = { title: 'Tables', summary: 'Types, errors, concurrency, tools and libraries, side by side.' };
const guidesHead = {
  title: 'Guides',
  summary: 'How to plan, carry out and test a port, and how to set up the project.',
};

export function handbookPages({ cards: all, tables, guides }: Content, highlight: Highlight): SiteFiles {
  const cards = new Map(all.map((card) => [card.id, card]));
  const tableEntries = tables.map((table) => shelfEntry(tablePath(table), table, (pair) => tableForPair(table, pair)));
  const guideEntries = guides.map((guide) => shelfEntry(guidePath(guide), guide, (pair) => guideForPair(guide, pair)));
  return {
    pages: [
      {
        path: 'tables/',
        kind: 'Shelves',
        ...about(tablesHead),
        props: { ...tablesHead, order: startingWith('language'), entries: tableEntries },
      },
      {
        path: 'guides/',
        kind: 'Shelves',
        ...about(guidesHead),
        props: { ...guidesHead, order: startingWith('journeys'), entries: guideEntries },
      },
      ...tables.map(
        (table): SitePage => ({
          path: tablePath(table),
          kind: 'Table',
          ...about(table),
          props: { table: tableView(table, cards) },
        }),
      ),
      ...guides.map(
        (guide): SitePage => ({
          path: guidePath(guide),
          kind: 'Guide',
          ...about(guide),
          props: () => ({ guide: guideView(guide, { cards, tables, highlight }) }),
        }),
      ),
    ],
  };
}
