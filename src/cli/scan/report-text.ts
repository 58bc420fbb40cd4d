import { languages, pairName } from '../../catalog/languages.ts';
import type { Tokens } from '../../catalog/tokens.ts';
import type { Details } from '../../scan/report/details.ts';
import type { Report, TrapGroup } from '../../scan/report/report.ts';
import { printable } from '../../scan/report/text.ts';
import {
  CERTAINTY_NOTE,
  certaintyCounts,
  coverageSentence,
  locationOf,
  noTrapsSentence,
  sizeSentence,
} from '../../scan/report/wording.ts';
import { trapEffects } from '../../scan/scan-data.ts';
import { colors, indent, type Layout, paintCode, paintProse } from '../terminal.ts';

const SHOWN = { spots: 10, idioms: 15, uncovered: 10, notices: 20 };

/** The report for a terminal. Every place starts a line as `path:line:column:`, which editors follow. */
export function reportText(report: Report, details: Details, layout: Layout, all: boolean): string {
  const { target, traps, idioms, libraries, uncovered, notices } = report;
  const heading = (text: string): string => colors.bold(colors.underline(text));
  const number = (count: number): string => count.toLocaleString('en').padStart(7);

  function list<Item>(items: Item[], most: number, lineOf: (item: Item) => string): string {
    const shown = all ? items : items.slice(0, most);
    const rest = items.length - shown.length;
    return [...shown.map(lineOf), ...(rest > 0 ? [colors.dim(`  … and ${rest} more, which --all lists`)] : [])].join(
      '\n',
    );
  }

  function trapText(group: TrapGroup): string[] {
    const { naive, card } = details.traps.get(group.card.id) ?? {};
    const about = `${certaintyCounts([group])} · ${trapEffects[group.effect]} · ${group.card.id}`;
    const spots = list(group.spots, SHOWN.spots, (spot) => {
      const certainty = spot.finding.trap === 'sure' ? colors.yellow('sure') : 'possible';
      const cell = spot.inCell ? ` (${spot.inCell})` : '';
      return `${colors.cyan(printable(locationOf(spot)))}: ${certainty}${cell}: ${printable(spot.code)}`;
    });
    const side = (label: string, code: Tokens = []): string =>
      `${colors.bold(`${label} ${languages[target].name}`)}\n${paintCode(code)}`;
    const forms = layout.sideBySide(side('Naive', naive?.code), side('Faithful', card?.snippets[target]?.code));
    return [
      `${colors.bold(group.card.title)}  ${colors.dim(about)}\n${indent(layout.wrap(paintProse(naive?.why ?? '')))}\n${spots}`,
      group.sure > 0 || all ? indent(forms) : '',
    ];
  }

  const libraryLines = libraries.map(({ names, row }) => {
    const cell = details.counterparts[row?.id ?? ''];
    return layout.wrap(
      `${printable(names.join(', '))} → ${cell ? paintProse(cell) : colors.dim('no counterpart is listed')}`,
    );
  });
  const blocks = [
    `${colors.bold(`Porting report: ${pairName({ from: 'python', to: target })}`)}  ${sizeSentence(report)}`,
    list(notices, SHOWN.notices, ({ path, line, message }) =>
      printable(`${path}${line ? `:${line}:1` : ''}: ${message}`),
    ),
    `${heading('Traps')}  ${certaintyCounts(traps)}`.trimEnd(),
    colors.dim(layout.wrap(traps.length > 0 ? CERTAINTY_NOTE : noTrapsSentence(report))),
    ...traps.flatMap(trapText),
    idioms.length > 0 && heading('Idioms'),
    list(idioms, SHOWN.idioms, ({ card, count }) => `${number(count)}  ${card.title}  ${colors.dim(card.id)}`),
    libraries.length > 0 && heading('Libraries'),
    indent(libraryLines.join('\n')),
    heading('What has no card'),
    layout.wrap(coverageSentence(report)),
    list(
      uncovered,
      SHOWN.uncovered,
      ({ construct, count, first }) =>
        `${number(count)}  ${printable(construct)}  ${colors.dim(printable(locationOf(first)))}`,
    ),
    idioms.length > 0 && colors.dim(`To read a card: phrasebook show ID --to ${target}`),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
