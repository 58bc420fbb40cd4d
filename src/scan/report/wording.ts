// Sentences that the page, the terminal and the Markdown share.
import { languages } from '../../catalog/languages.ts';
import type { Markdown } from '../../catalog/prose.ts';
import type { Advice } from './advice.ts';
import type { Report } from './report.ts';
import { codeSpan, counted, printable } from './text.ts';
import type { Spot, TrapGroup } from './trap-groups.ts';

export const LEGEND =
  'Most harmful first. Sure: the code shows it. Possible: it depends on the data. After → is a fix, after ≈ a form that still differs.';

export const signOf = ({ avoids }: Advice): string => (avoids ? '→' : '≈');

export function trapCounts(groups: readonly TrapGroup[]): { sure: number; possible: number } {
  const sure = groups.reduce((sum, group) => sum + group.sure, 0);
  return { sure, possible: groups.reduce((sum, group) => sum + group.spots.length, 0) - sure };
}

export function certaintyCounts(groups: readonly TrapGroup[]): string {
  const counts = Object.entries(trapCounts(groups)).filter(([, count]) => count > 0);
  return counts.map(([word, count]) => `${count.toLocaleString('en')} ${word}`).join(', ');
}

/** "a, b and c", or "a, b and 5 more". */
export function listed(items: string[], most = items.length): string {
  const shown = items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return new Intl.ListFormat('en-GB').format(shown);
}

/** A name or a sign is code, and a description such as "negative index" is not. */
function constructInProse(construct: string): Markdown {
  const sign = /^(?:operator |(?=def ))(.*)$/.exec(construct)?.[1];
  const isDescription = /^[a-z-]+( [a-z-]+)+$|^(slice|subscript|assignment|unpacking|call|recursion)$/.test(construct);
  return sign === undefined && isDescription ? construct : codeSpan(sign ?? construct);
}

/** "`len`, slice and `str.rfind`, 11 places". */
export const extentOf = ({ constructs, spots }: TrapGroup): Markdown =>
  `${listed(constructs.map(constructInProse), 3)}, ${counted(spots.length, 'place')}`;

/** Rounded down, so that 100% means all. */
export const coveredPercent = ({ covered, uses }: Report): number => (uses ? Math.floor((100 * covered) / uses) : 100);

export const sizeSentence = ({ files, lines }: Report): string =>
  `${counted(files, 'file')}, ${counted(lines, 'line')}.`;

export function coverageSentence(report: Report): string {
  if (report.uses === 0) return 'No Python code was found.';
  const { covered, uses, target } = report;
  const share = `${covered.toLocaleString('en')} of ${counted(uses, 'use')} of syntax, builtins and known libraries`;
  return `${share} (${coveredPercent(report)}%) lead to a card in ${languages[target].name}. That measures what there is to read, not how safe a port is.`;
}

/** For a target about which so little is known that a short list of traps would mislead. */
export function cautionSentence({ known, target }: Report): string | undefined {
  if (2 * known.here >= known.most) return undefined;
  const { name } = languages[target];
  const counts = `${counted(known.here, 'card')} for ${name}, against ${known.most} for ${languages[known.best].name}`;
  return `Few differences between Python and ${name} are known here: the scan can warn of traps on ${counts}. Expect this report to miss most of a port's bugs.`;
}

export const noTrapsSentence = ({ target }: Report): string =>
  `None of the known ${languages[target].name} traps was found. That does not prove a translation right.`;

export const locationOf = ({ path, inFile }: Spot): string => `${path}:${inFile.line}:${inFile.column}`;

const QUOTED_LENGTH = 110;

/** A place's line, cut to a readable length. */
export function quoteOf({ text: line, finding: { column } }: Spot): string {
  const from = column > QUOTED_LENGTH && line.length > QUOTED_LENGTH ? column - 21 : 0;
  const text = line.slice(from, from + 2 * QUOTED_LENGTH).trim();
  return printable(`${from > 0 ? '…' : ''}${text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text}`);
}
