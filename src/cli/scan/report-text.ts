import { pairName } from '../../catalog/languages.ts';
import type { Details } from '../../scan/report/details.ts';
import { checkSentence, checkSteps, functionsSentence } from '../../scan/report/next-step.ts';
import type { Report } from '../../scan/report/report.ts';
import { printable } from '../../scan/report/text.ts';
import {
  cautionSentence,
  certaintyCounts,
  coverageSentence,
  LEGEND,
  listed,
  locationOf,
  noTrapsSentence,
  sizeSentence,
} from '../../scan/report/wording.ts';
import { colors, indent, type Layout, paintProse } from '../terminal.ts';
import { trapsText } from './traps-text.ts';

const SHOWN = { idioms: 10, uncovered: 6, notices: 20, checks: 3, functions: 8 };

/** The report for a terminal. Without `all`, that of one file fits on two screens. */
export function reportText(report: Report, details: Details, layout: Layout, all: boolean): string {
  const { target, traps, idioms, libraries, uncovered, notices } = report;
  const heading = (text: string): string => colors.bold(colors.underline(text));
  const section = (title: string, ...lines: string[]): string => [heading(title), ...lines.filter(Boolean)].join('\n');
  const paragraph = (text: string): string => indent(layout.wrap(text));
  const number = (count: number): string => count.toLocaleString('en').padStart(7);

  function list<Item>(items: Item[], most: number, lineOf: (item: Item) => string): string {
    const shown = all ? items : items.slice(0, most);
    const rest = items.length - shown.length;
    const more = rest > 0 ? [colors.dim(`  … and ${rest} more, which --all lists`)] : [];
    return [...shown.map(lineOf), ...more].join('\n');
  }

  const idiomLines = all
    ? idioms.map(({ card, count }) => `${number(count)}  ${card.title}  ${colors.dim(card.id)}`).join('\n')
    : paragraph(
        `Most used: ${listed(
          idioms.map(({ card }) => card.id),
          SHOWN.idioms,
        )}.`,
      );
  const uncoveredLines = all
    ? uncovered
        .map(
          (form) =>
            `${number(form.count)}  ${printable(form.construct)}  ${colors.dim(printable(locationOf(form.first)))}`,
        )
        .join('\n')
    : paragraph(
        printable(
          listed(
            uncovered.map(({ construct }) => construct),
            SHOWN.uncovered,
          ),
        ),
      );
  const libraryLines = libraries.map(({ names, row }) => {
    const cell = details.counterparts[row?.id ?? ''];
    return paragraph(
      `${printable(names.join(', '))} → ${cell ? paintProse(cell) : colors.dim('no counterpart is listed')}`,
    );
  });
  const checkLines = list(checkSteps(report), SHOWN.checks, (step) => {
    const names = functionsSentence(step, all ? undefined : SHOWN.functions);
    return [names && paragraph(paintProse(names)), `  ${colors.bold(printable(step.command))}`]
      .filter(Boolean)
      .join('\n');
  });
  const caution = cautionSentence(report);

  const blocks = [
    `${colors.bold(`Porting report: ${pairName({ from: 'python', to: target })}`)}  ${sizeSentence(report)}`,
    caution && colors.yellow(layout.wrap(caution)),
    list(notices, SHOWN.notices, ({ path, line, message }) =>
      printable(`${path}${line ? `:${line}:1` : ''}: ${message}`),
    ),
    `${`${heading('Traps')}  ${certaintyCounts(traps)}`.trimEnd()}\n${colors.dim(layout.wrap(traps.length > 0 ? LEGEND : noTrapsSentence(report)))}`,
    ...trapsText(traps, details, layout, all),
    idioms.length > 0 &&
      section('Idioms', idiomLines, colors.dim(`  To read a card: phrasebook show ID --to ${target}`)),
    libraries.length > 0 && section('Libraries', ...libraryLines),
    section('What has no card', uncoveredLines, paragraph(coverageSentence(report))),
    report.uses > 0 && section('Check the port', paragraph(paintProse(checkSentence(report))), checkLines),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
