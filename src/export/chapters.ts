import type { Api, ApiCard } from '../catalog/api.ts';
import { trapFor } from '../catalog/card.ts';
import { categories, categoryIds } from '../catalog/categories.ts';
import { type Guide, guideForPair } from '../catalog/guide.ts';
import { languages, type Pair } from '../catalog/languages.ts';
import { type Table, tableForPair } from '../catalog/table.ts';
import { cardMarkdown, guideMarkdown, paragraphs, tableGrid, tableMarkdown, trapMarkdown } from './markdown-parts.ts';

/** The built file that holds the tables and guides for an export. */
export const HANDBOOK_PATH = 'export/handbook.json';

export interface Handbook {
  tables: Table[];
  guides: Guide[];
}

export interface Chapter {
  id: string;
  title: string;
  body: string;
}

export interface PairDocument {
  pair: Pair;
  overview: string;
  /** When to convert and when not to. */
  advice: Chapter[];
  quickReference: string;
  chapters: Chapter[];
}

/** The chapters that gather a subject's tables and the category of the same subject. Other tables go by their shelf. */
const subjects = [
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

export function pairDocument(api: Api, handbook: Handbook, pair: Pair): PairDocument {
  const [source, target] = [languages[pair.from].name, languages[pair.to].name];
  const inPair = (card: ApiCard): boolean => pair.from in card.snippets && pair.to in card.snippets;
  const cards = api.cards.filter(inPair);
  const cardsOf = (category: string): string[] =>
    cards.filter((card) => card.category === category).map((card) => cardMarkdown(card, pair));
  const tables = handbook.tables.flatMap((table) => tableForPair(table, pair) ?? []);
  const guides = handbook.guides.flatMap((guide) => guideForPair(guide, pair) ?? []);
  const pages = [
    ...tables
      .filter(({ id }) => id !== 'when-to-port' && id !== 'quick-reference')
      .map((table) => ({ ...table, text: tableMarkdown(table) })),
    ...guides.map((guide) => ({ ...guide, text: guideMarkdown(guide) })),
  ];
  const chapterOf = ({ id, shelf }: (typeof pages)[number]): string =>
    subjects.find(({ about }) => about.test(id))?.id ?? (shelf === 'project' ? 'tools' : 'approach');
  const chapter = (id: string, title: string, more: string[] = []): Chapter => ({
    id,
    title,
    body: paragraphs(...pages.filter((page) => chapterOf(page) === id).map((page) => page.text), ...more),
  });
  const [types, ...laterSubjects] = subjects.map(({ id, title, category }) => chapter(id, title, cardsOf(category)));
  const traps = cards
    .flatMap((card) => {
      const trap = trapFor(card, pair);
      return trap ? [{ card, trap }] : [];
    })
    .sort((a, b) => Number(Boolean(a.trap.failure)) - Number(Boolean(b.trap.failure)));
  const decisions = tables.find(({ id }) => id === 'when-to-port')?.rows ?? [];
  const decision = (id: string): string => decisions.find((row) => row.id === id)?.languages[pair.to] ?? '';
  const quick = tables.find(({ id }) => id === 'quick-reference');

  return {
    pair,
    overview:
      `How to say ${source} in ${target}: ${cards.length} idioms and ${traps.length} proved pitfalls. Every snippet is ` +
      `part of a program that was run on ${source} ${api.toolchains[pair.from]} or ${target} ${api.toolchains[pair.to]}, ` +
      'and the values that the two sides printed were compared. Tables and prose were not run. ' +
      `It leaves out the reverse direction, learning ${target} from nothing, and calling one language from the other.`,
    advice: [
      { id: 'when-to-convert', title: 'When to convert', body: decision('go-ahead') },
      { id: 'when-not-to', title: 'When not to', body: decision('stay') },
    ].filter(({ body }) => body),
    quickReference: quick ? tableGrid(quick) : '',
    chapters: [
      chapter('approach', 'Approach'),
      ...(types ? [types] : []),
      ...categoryIds
        .filter((id) => !subjects.some(({ category }) => category === id))
        .map((id) => chapter(`idioms-${id}`, `Idioms: ${categories[id].toLowerCase()}`, cardsOf(id))),
      ...laterSubjects,
      chapter('tools', 'Tools'),
      chapter(
        'pitfalls',
        'Pitfalls',
        traps.map(({ card, trap }) => trapMarkdown(card, trap)),
      ),
      chapter(
        'worked-examples',
        'Worked examples',
        api.examples.filter(inPair).map((card) => cardMarkdown(card, pair)),
      ),
    ].filter(({ body }) => body),
  };
}
