import { fenced } from '../../catalog/code-fence.ts';
import { type LanguageId, languages, pairName } from '../../catalog/languages.ts';
import { codeText } from '../../catalog/tokens.ts';
import type { ProgramView } from '../../catalog/views.ts';
import { trapEffects } from '../finding.ts';
import { adviceAt, exampleOf } from './advice.ts';
import { cardIdsOf, type Details, explanationOf, naiveAt } from './details.ts';
import { checkSentence, checkSteps, functionsSentence } from './next-step.ts';
import type { Report } from './report.ts';
import { codeSpan, counted, escapeMarkdown, printable, withoutLinks } from './text.ts';
import type { Spot, TrapGroup } from './trap-groups.ts';
import {
  cautionSentence,
  certaintyCounts,
  coverageSentence,
  extentOf,
  LEGEND,
  listed,
  locationOf,
  noTrapsSentence,
  quoteOf,
  signOf,
  sizeSentence,
} from './wording.ts';

const bullets = (items: string[]): string => items.map((item) => `- ${item}`).join('\n');
const placeOf = (spot: Spot): string => codeSpan(locationOf(spot)) + (spot.inCell ? ` (${spot.inCell})` : '');

function program(label: string, language: LanguageId, view: ProgramView | undefined): string[] {
  if (!view) return [];
  const printed = fenced(view.output + (view.failure?.message ?? ''), 'text');
  return [`${label}:`, fenced(codeText(view.code), languages[language].grammar), printed];
}

function spotItem(spot: Spot, details: Details): string {
  const item = `${placeOf(spot)} ${spot.finding.trap}: ${codeSpan(quoteOf(spot))}`;
  const advice = adviceAt(spot, details);
  if (!advice) return item;
  const lines = codeText(advice.code).split('\n').map(printable);
  const block = fenced(lines.join('\n'), languages[details.target].grammar).replace(/^/gm, '  ');
  return `${item} ${signOf(advice)}${lines.length > 1 ? `\n${block}` : ` ${codeSpan(lines.join(''))}`}`;
}

/** Where a card has no phrase for a place, its programs show what to do. */
function programs(id: string, { spots, cause }: TrapGroup, details: Details): string[] {
  const { cards, target } = details;
  const spot = spots.find(({ finding }) => finding.card === id);
  const naive = spot && !adviceAt(spot, details) && naiveAt(spot, details);
  if (!naive) return [];
  const { snippets } = cards.get(id) ?? {};
  return [
    cause ? `${codeSpan(id)}: ${withoutLinks(naive.why)}` : '',
    ...program("The card's Python", 'python', snippets?.python),
    ...program(`Naive ${languages[target].name}`, target, naive),
    ...program(`Faithful ${languages[target].name}`, target, snippets?.[target]),
  ];
}

function trapSection(group: TrapGroup, details: Details): string[] {
  const cards = cardIdsOf(group);
  return [
    `### ${escapeMarkdown(group.title)}: ${extentOf(group)}`,
    `${certaintyCounts([group])}. ${trapEffects[group.effect]}. See ${listed(cards.map(codeSpan))}.`,
    [withoutLinks(explanationOf(group, details)), exampleOf(group, details)].join(' ').trim(),
    bullets(group.spots.map((spot) => spotItem(spot, details))),
    ...cards.flatMap((id) => programs(id, group, details)),
  ];
}

export function reportMarkdown(report: Report, details: Details): string {
  const { target, notices, traps, idioms, libraries, uncovered } = report;
  const noticeItems = notices.map(
    ({ path, line, message }) => `${codeSpan(line ? `${path}:${line}` : path)}: ${escapeMarkdown(message)}`,
  );
  const libraryItems = libraries.map(({ names, row }) => {
    const counterpart = withoutLinks(details.counterparts[row?.id ?? ''] ?? 'no counterpart is listed');
    return `${names.map(codeSpan).join(', ')}${row ? ` (${escapeMarkdown(row.job)})` : ''}: ${counterpart}`;
  });
  const blocks = [
    `# Porting report: ${pairName({ from: 'python', to: target })}`,
    cautionSentence(report),
    sizeSentence(report),
    ...(notices.length > 0 ? ['Not everything could be read as it stands:', bullets(noticeItems)] : []),
    '## Traps',
    traps.length > 0 ? `${certaintyCounts(traps)}. ${LEGEND}` : noTrapsSentence(report),
    ...traps.flatMap((group) => trapSection(group, details)),
    '## Idioms',
    bullets(
      idioms.map(
        ({ card, count, first }) =>
          `${escapeMarkdown(card.title)} (\`${card.id}\`): ${counted(count, 'use')}, first at ${placeOf(first)}`,
      ),
    ) || 'None.',
    '## Libraries',
    bullets(libraryItems) || 'None.',
    '## What has no card',
    coverageSentence(report),
    bullets(
      uncovered.map(
        ({ construct, count, first }) => `${codeSpan(construct)}: ${counted(count, 'use')}, first at ${placeOf(first)}`,
      ),
    ),
    '## Check the port',
    checkSentence(report),
    ...checkSteps(report).flatMap((step) => [functionsSentence(step), fenced(printable(step.command), 'sh')]),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
