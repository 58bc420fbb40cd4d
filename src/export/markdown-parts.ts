import { type ApiCard, type ApiTrap, apiNoteFor } from '../catalog/api.ts';
import { trapFor } from '../catalog/card.ts';
import { fenced } from '../catalog/code-fence.ts';
import type { Guide } from '../catalog/guide.ts';
import { type LanguageId, languages, type Pair } from '../catalog/languages.ts';
import type { PairTable } from '../catalog/table.ts';
import { paragraphs, phraseMarkdown, phrasesFor } from './phrase-markdown.ts';

/** Links into the site lead nowhere in a file, so only their text stays. */
const withoutSiteLinks = (markdown: string): string =>
  markdown.replace(
    /\[((?:[^[\]`]|`[^`]*`)+)\]\((?:idioms|tables|guides|examples|traps|scan|sheet|playground|categories)\/[^)]*\)/g,
    '$1',
  );

function side(card: ApiCard, language: LanguageId, { from }: Pair): string {
  const snippet = card.snippets[language];
  if (!snippet) return '';
  return paragraphs(
    fenced(card.category === 'examples' ? snippet.program : snippet.code, languages[language].grammar),
    language !== from && paragraphs('Output:', fenced(snippet.output, 'text'), apiNoteFor(snippet, from)),
    snippet.dependencies.length > 0 && `${languages[language].name} needs: ${snippet.dependencies.join(', ')}.`,
  );
}

export function cardMarkdown(card: ApiCard, pair: Pair): string {
  const hasTrap = trapFor(card, pair) !== undefined;
  return paragraphs(
    `### ${card.title}`,
    `Card \`${card.id}\`.${hasTrap ? ' The obvious translation goes wrong: see Pitfalls.' : ''}`,
    ...phrasesFor(card, pair).map((phrase) => phraseMarkdown(phrase, pair)),
    side(card, pair.from, pair),
    side(card, pair.to, pair),
  );
}

export function trapMarkdown(card: ApiCard, trap: ApiTrap): string {
  const [source, faithful] = [card.snippets[trap.from], card.snippets[trap.language]];
  const { grammar } = languages[trap.language];
  return paragraphs(
    `### ${card.title}`,
    trap.why,
    fenced(source?.code ?? '', languages[trap.from].grammar),
    'That prints:',
    fenced(source?.output ?? '', 'text'),
    'Naive:',
    fenced(trap.code, grammar),
    trap.failure ? 'That fails:' : 'That prints:',
    fenced(trap.output, 'text'),
    'Faithful:',
    fenced(faithful?.code ?? '', grammar),
  );
}

export function gridMarkdown(headings: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => withoutSiteLinks(cell).replaceAll('|', '\\|').replaceAll('\n', ' ')).join(' | ')} |`;
  return [line(headings), line(headings.map(() => '---')), ...rows.map(line)].join('\n');
}

export function tableGrid(table: PairTable): string {
  return gridMarkdown(
    [table.subject, ...table.languages.map((id) => languages[id].name), ...table.columns],
    table.rows.map((row) => [row.label, ...table.languages.map((id) => row.languages[id] ?? ''), ...row.cells]),
  );
}

export const tableMarkdown = (table: PairTable): string =>
  paragraphs(`### ${table.title}`, withoutSiteLinks(table.summary), tableGrid(table));

export function guideMarkdown({ title, summary, sections }: Guide): string {
  const body = sections.map(({ heading, markdown }) => paragraphs(`#### ${heading}`, markdown));
  return withoutSiteLinks(paragraphs(`### ${title}`, summary, ...body));
}
