import type { Api } from '../catalog/api.ts';
import { trapFor } from '../catalog/card.ts';
import { categories, categoryIds } from '../catalog/categories.ts';
import { languages, type Pair, pairName } from '../catalog/languages.ts';
import {
  adviceFor,
  cardsFor,
  type ExportedFiles,
  type Handbook,
  pagesFor,
  section,
  subjects,
  tableNamed,
} from './chapters.ts';
import { cardMarkdown, guideMarkdown, tableGrid, tableMarkdown, trapMarkdown } from './markdown-parts.ts';
import { paragraphs } from './phrase-markdown.ts';

/** Everything about a pair, programs included, as one Markdown file. */
export function asDocument(api: Api, handbook: Handbook, pair: Pair): ExportedFiles {
  const [source, target] = [languages[pair.from].name, languages[pair.to].name];
  const cards = cardsFor(api.cards, pair);
  const cardsOf = (category: string): string[] =>
    cards.filter((card) => card.category === category).map((card) => cardMarkdown(card, pair));
  const chapter = (id: string, title: string, more: string[] = []): string => {
    const pages = pagesFor(handbook, pair, id).map((page) =>
      'rows' in page ? tableMarkdown(page) : guideMarkdown(page),
    );
    return section({ title, body: paragraphs(...pages, ...more) });
  };
  const [types, ...laterSubjects] = subjects.map(({ id, title, category }) => chapter(id, title, cardsOf(category)));
  const traps = cards
    .flatMap((card) => {
      const trap = trapFor(card, pair);
      return trap ? [{ card, trap }] : [];
    })
    .sort((a, b) => Number(Boolean(a.trap.failure)) - Number(Boolean(b.trap.failure)));
  const quick = tableNamed(handbook, pair, 'quick-reference');
  const overview =
    `How to say ${source} in ${target}: ${cards.length} idioms and ${traps.length} proved pitfalls. Every snippet was ` +
    `run on ${source} ${api.toolchains[pair.from]} or ${target} ${api.toolchains[pair.to]}, ` +
    'and the values that the two sides gave were compared. Tables and prose were not run. ' +
    `It leaves out the reverse direction, learning ${target} from nothing, and calling one language from the other.`;

  const text = paragraphs(
    `# ${pairName(pair)}`,
    section({ title: 'Overview', body: overview }),
    ...adviceFor(handbook, pair).map(section),
    section({ title: 'Quick reference', body: quick ? tableGrid(quick) : '' }),
    chapter('approach', 'Approach'),
    types,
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
      cardsFor(api.examples, pair).map((card) => cardMarkdown(card, pair)),
    ),
  );
  return { [`${pair.from}-to-${pair.to}.md`]: `${text}\n` };
}
