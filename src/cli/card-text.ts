import { trapFor } from '../catalog/card.ts';
import { type LanguageId, languages, type Pair } from '../catalog/languages.ts';
import { type PageData, pageDataPath } from '../catalog/pages.ts';
import type { CardView, ProgramView } from '../catalog/views.ts';
import { readBuilt } from './built-site.ts';
import { colors, indent, type Layout, paintCode, paintProse } from './terminal.ts';

export async function readCardView(path: string): Promise<CardView> {
  return (await readBuilt<PageData<'Card'>>(pageDataPath(path))).props.card;
}

const codeOf = (title: string, program?: ProgramView): string =>
  `${colors.bold(title)}\n${paintCode(program?.code ?? [])}`;

function withOutput(title: string, language: LanguageId, program: ProgramView | undefined): string {
  const printed = `${program?.output}${program?.failure?.message ?? ''}`.trimEnd();
  return `${codeOf(title, program)}\n\n${colors.dim(`Output (${languages[language].name} ${program?.toolchain})`)}\n${printed}`;
}

/** The two sides' code, for a list of results. */
export function briefCard(card: CardView, pair: Pair, layout: Layout): string {
  if (card.category === 'examples') return indent(layout.wrap(paintProse(card.summary)));
  const [source = '', target = ''] = [pair.from, pair.to].map((id) => codeOf(languages[id].name, card.snippets[id]));
  const warning = trapFor(card, pair) ? `\n\n${colors.yellow('The obvious translation is a trap.')}` : '';
  return indent(layout.sideBySide(source, target) + warning);
}

export function wholeCard(card: CardView, pair: Pair, layout: Layout): string {
  const both = [pair.from, pair.to];
  const [source = '', target = ''] = both.map((id) => withOutput(languages[id].name, id, card.snippets[id]));
  const notes = both.flatMap((id) => {
    const { note, notesFrom = {}, libraries = [] } = card.snippets[id] ?? {};
    const needs = libraries.map(({ place, line }) => `Needs (${place}): ${line}`);
    const text = [paintProse([note, notesFrom[pair.from]].filter(Boolean).join(' ')), ...needs]
      .filter(Boolean)
      .join('\n');
    return text ? layout.wrap(`${colors.bold(languages[id].name)}: ${text}`) : [];
  });
  const trap = trapFor(card, pair);
  const warning = trap
    ? [
        layout.wrap(`${colors.yellow(colors.bold('Trap'))}: ${paintProse(trap.why)}`),
        withOutput(`Naive ${languages[pair.to].name}`, pair.to, trap),
      ]
    : [];
  return indent([layout.sideBySide(source, target), ...notes, ...warning].join('\n\n'));
}
