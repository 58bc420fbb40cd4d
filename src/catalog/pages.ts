import type { CategoryId } from './categories.ts';
import type { CauseView } from './cause-groups.ts';
import type { GuideView, ShelfEntry, TableView } from './handbook-views.ts';
import type { Pair } from './languages.ts';
import type { ListedCard } from './listing.ts';
import type { Shelf } from './table.ts';
import type { CardView } from './views.ts';

/** Each kind of page, with what its component in `src/app/pages/` is given. */
export interface PageProps {
  Home: { everyday: string[] };
  Essentials: { everyday: string[] };
  Card: { card: CardView };
  Category: { category: CategoryId; cards: ListedCard[] };
  /** `pairs` are those that it separates. */
  Cause: { cause: CauseView; pairs: Pair[] };
  Examples: object;
  Traps: object;
  Sheet: object;
  Shelves: { title: string; summary: string; order: Shelf[]; entries: ShelfEntry[] };
  Table: { table: TableView };
  Guide: { guide: GuideView };
  Playground: { starter?: string };
  Scan: object;
  Forward: { to: string };
  NotFound: object;
}

export type PageKind = keyof PageProps;

/** `data/pages/PATH/page.json`. */
export type PageData<Kind extends PageKind = PageKind> = {
  [One in Kind]: { kind: One; title: string; description: string; props: PageProps[One] };
}[Kind];

export const pageDataPath = (path: string): string => `data/pages/${path}page.json`;
