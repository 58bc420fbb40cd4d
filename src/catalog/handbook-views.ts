// The shapes of the pages under `tables/` and `guides/`.
import type { ChecklistItem, Question } from './guide.ts';
import type { ByLanguage, LanguageId } from './languages.ts';
import type { Markdown } from './prose.ts';
import type { Audience, Shelf, Table, TableLanguage } from './table.ts';
import type { Tokens } from './tokens.ts';
import type { CardLink, SnippetView, TrapView } from './views.ts';

export interface TableView extends Table {
  /** The cards that its rows name, by id. */
  links: Record<string, CardLink>;
}

export interface CardBlockView extends CardLink {
  kind: 'card';
  /** The languages that the guide asks for. Empty for the pair's. */
  named: LanguageId[];
  snippets: ByLanguage<SnippetView>;
  traps: TrapView[];
}

export interface TreeView {
  kind: 'tree';
  tree: Question;
  /** The languages of each card that an answer names. */
  languages: Record<string, LanguageId[]>;
}

export type NotRunView = Audience & { kind: 'not-run'; title: string; code: Tokens };

export type BlockView = Audience &
  (
    | { kind: 'prose'; markdown: Markdown }
    | CardBlockView
    | { kind: 'table'; table: TableView; named: TableLanguage[] }
    | NotRunView
    | { kind: 'checklist'; items: ChecklistItem[] }
    | TreeView
  );

export interface SectionView extends Audience {
  anchor: string;
  heading: string;
  blocks: BlockView[];
}

export interface GuideView extends Audience {
  id: string;
  title: string;
  summary: Markdown;
  sections: SectionView[];
}

/** A line of the list of tables or of guides. */
export interface ShelfEntry {
  path: string;
  title: string;
  /** Its summary's first sentence. */
  about: Markdown;
  shelf: Shelf;
  /** For each source, the targets that it is for. Absent when it is for every pair. */
  pairs?: ByLanguage<LanguageId[]>;
}
