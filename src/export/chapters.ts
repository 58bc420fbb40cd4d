// What both kinds of export are made from.
import type { ApiCard } from '../catalog/api.ts';
import type { Cause } from '../catalog/cause.ts';
import { type Guide, guideForPair } from '../catalog/guide.ts';
import type { Pair } from '../catalog/languages.ts';
import { type PairTable, type Table, tableForPair } from '../catalog/table.ts';
import { paragraphs } from './phrase-markdown.ts';

/** The built file that holds the tables, guides and causes for an export. */
export const HANDBOOK_PATH = 'export/handbook.json';

export interface Handbook {
  tables: Table[];
  guides: Guide[];
  causes: Cause[];
}

/** Each file's text, by its relative path. */
export type ExportedFiles = Record<string, string>;

export type Page = PairTable | Guide;

interface Section {
  title: string;
  body: string;
}

export const section = ({ title, body }: Section): string => body && paragraphs(`## ${title}`, body);

/** The chapters that gather a subject's tables and the category of the same subject. Other tables go by their shelf. */
export const subjects = [
  {
    id: 'types',
    title: 'Types',
    category: 'types',
    about: /types$|typing|generics|collections|zero-values|interfaces/,
  },
  { id: 'errors', title: 'Errors', category: 'errors', about: /errors|crash/ },
  { id: 'concurrency', title: 'Concurrency', category: 'concurrency', about: /concurrency/ },
  { id: 'memory', title: 'Memory and ownership', category: 'ownership', about: /memory|ownership|borrow/ },
  { id: 'testing', title: 'Testing', category: 'testing', about: /test/ },
];

export const cardsFor = (cards: ApiCard[], { from, to }: Pair): ApiCard[] =>
  cards.filter(({ snippets }) => from in snippets && to in snippets);

export function tableNamed({ tables }: Handbook, pair: Pair, id: string): PairTable | undefined {
  const table = tables.find((each) => each.id === id);
  return table && tableForPair(table, pair);
}

/** The pair's tables and guides that belong in a chapter. */
export function pagesFor({ tables, guides }: Handbook, pair: Pair, chapter: string): Page[] {
  const chapterOf = ({ id, shelf }: Page): string =>
    subjects.find(({ about }) => about.test(id))?.id ?? (shelf === 'project' ? 'tools' : 'approach');
  return [
    ...tables
      .filter(({ id }) => id !== 'when-to-port' && id !== 'quick-reference')
      .flatMap((table) => tableForPair(table, pair) ?? []),
    ...guides.flatMap((guide) => guideForPair(guide, pair) ?? []),
  ].filter((page) => chapterOf(page) === chapter);
}

export function adviceFor(handbook: Handbook, pair: Pair): Section[] {
  const rows = tableNamed(handbook, pair, 'when-to-port')?.rows ?? [];
  const decision = (id: string): string => rows.find((row) => row.id === id)?.languages[pair.to] ?? '';
  return [
    { title: 'When to convert', body: decision('go-ahead') },
    { title: 'When not to', body: decision('stay') },
  ];
}
