import { languages } from '../../catalog/languages.ts';
import { codeText, type Tokens } from '../../catalog/tokens.ts';
import { trapEffects } from '../../scan/finding.ts';
import { adviceAt, exampleOf } from '../../scan/report/advice.ts';
import { cardIdsOf, type Details, explanationOf, naiveAt } from '../../scan/report/details.ts';
import { counted, printable } from '../../scan/report/text.ts';
import type { Spot, TrapGroup } from '../../scan/report/trap-groups.ts';
import { extentOf, listed, locationOf, quoteOf, signOf } from '../../scan/report/wording.ts';
import { colors, indent, type Layout, paintCode, paintProse } from '../terminal.ts';

/** Causes are told in full until they fill about a screen, and then get a line each. */
const LINES_IN_FULL = 48;
const PLACES_IN_FULL = 3;
const ONE_LINE_CAUSES = 20;
const USUAL_WIDTH = 100;

const heightOf = (text: string): number =>
  text.split('\n').reduce((sum, line) => sum + Math.ceil((line.length || 1) / USUAL_WIDTH), 1);

const placeOf = (spot: Spot): string =>
  `${colors.cyan(printable(locationOf(spot)))}: ${spot.finding.trap === 'sure' ? colors.yellow('sure') : 'possible'}`;

function spotText(spot: Spot, details: Details): string {
  const line = `${placeOf(spot)}${spot.inCell ? ` (${spot.inCell})` : ''}: ${quoteOf(spot)}`;
  const advice = adviceAt(spot, details);
  if (!advice) return line;
  const code = codeText(advice.code).split('\n').map(printable).join('\n      ');
  return `${line}\n    ${colors.dim(signOf(advice))} ${code}`;
}

/** Where a card has no phrase for the place, its two programs show what to do. */
function programs(spot: Spot | undefined, details: Details, layout: Layout): string {
  const naive = spot && !adviceAt(spot, details) && naiveAt(spot, details);
  if (!naive) return '';
  const { cards, target } = details;
  const side = (label: string, code: Tokens = []): string =>
    `${colors.bold(`${label} ${languages[target].name}`)}\n${paintCode(code)}`;
  const faithful = cards.get(spot.finding.card ?? '')?.snippets[target]?.code;
  return `\n\n${indent(layout.sideBySide(side('Naive', naive.code), side('Faithful', faithful)))}`;
}

function inFull(group: TrapGroup, details: Details, layout: Layout, all: boolean): string {
  const spots = all || group.spots.length <= PLACES_IN_FULL + 1 ? group.spots : group.spots.slice(0, PLACES_IN_FULL);
  const cards = cardIdsOf(group);
  const about = `${trapEffects[group.effect]}. ${cards.length > 1 ? 'Cards' : 'Card'} ${listed(cards, all ? undefined : 4)}.`;
  const rest = group.spots.length - spots.length;
  return [
    layout.wrap(`${colors.bold(group.title)}: ${paintProse(extentOf(group))}`),
    indent(layout.wrap(paintProse([explanationOf(group, details), exampleOf(group, details)].join(' ').trim()))),
    ...spots.map((spot) => spotText(spot, details)),
    colors.dim(indent(layout.wrap(`${rest > 0 ? `… and ${rest.toLocaleString('en')} more. ` : ''}${about}`))),
  ].join('\n');
}

/** The causes for a terminal. Every place starts a line as `path:line:column:`, which editors follow. */
export function trapsText(groups: TrapGroup[], details: Details, layout: Layout, all: boolean): string[] {
  const told: string[] = [];
  let room = all ? Infinity : LINES_IN_FULL;
  for (const group of groups) {
    const short = inFull(group, details, layout, all);
    const long =
      short + (all || (group.sure > 0 && groups.length <= 2) ? programs(group.spots[0], details, layout) : '');
    room -= heightOf(long);
    if ((room < 0 && told.length >= 2) || (group.isMinor && told.length > 0 && !all)) break;
    told.push(long);
  }
  const others = groups.slice(told.length);
  const lines = others
    .slice(0, ONE_LINE_CAUSES)
    .flatMap((group) =>
      group.spots.slice(0, 1).map((spot) => `${placeOf(spot)}: ${group.title}: ${paintProse(extentOf(group))}`),
    );
  const rest = others.length - lines.length;
  const isCut = others.length > 0 || groups.some(({ spots }) => spots.length > PLACES_IN_FULL + 1);
  const more = `${rest > 0 ? `… and ${counted(rest, 'more cause')}. ` : ''}--all lists and explains every place.`;
  return [...told, [...lines, ...(isCut && !all ? [colors.dim(more)] : [])].join('\n')];
}
