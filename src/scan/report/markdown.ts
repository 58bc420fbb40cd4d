import { fenced } from '../../catalog/code-fence.ts';
import { type LanguageId, languages, pairName } from '../../catalog/languages.ts';
import { codeText } from '../../catalog/tokens.ts';
import type { ProgramView } from '../../catalog/views.ts';
import { trapEffects } from '../scan-data.ts';
import type { Details } from './details.ts';
import type { Report, Spot, TrapGroup } from './report.ts';
import { codeSpan, counted, escapeMarkdown, withoutLinks } from './text.ts';
import {
  CERTAINTY_NOTE,
  certaintyCounts,
  coverageSentence,
  locationOf,
  noTrapsSentence,
  sizeSentence,
} from './wording.ts';

const bullets = (items: string[]): string => items.map((item) => `- ${item}`).join('\n');
const placeOf = (spot: Spot): string => codeSpan(locationOf(spot)) + (spot.inCell ? ` (${spot.inCell})` : '');

function program(label: string, language: LanguageId, view: ProgramView | undefined): string[] {
  if (!view) return [];
  const printed = fenced(view.output + (view.failure?.message ?? ''), 'text');
  return [`${label}:`, fenced(codeText(view.code), languages[language].grammar), printed];
}

function trapSection(group: TrapGroup, target: LanguageId, details: Details): string[] {
  const { naive, card } = details.traps.get(group.card.id) ?? {};
  const { name } = languages[target];
  return [
    `### ${escapeMarkdown(group.card.title)}`,
    `${certaintyCounts([group])}. ${trapEffects[group.effect]}. Card \`${group.card.id}\`.`,
    withoutLinks(naive?.why ?? ''),
    bullets(group.spots.map((spot) => `${placeOf(spot)} ${spot.finding.trap}: ${codeSpan(spot.code)}`)),
    ...program("The card's Python", 'python', card?.snippets.python),
    ...program(`Naive ${name}`, target, naive),
    ...program(`Faithful ${name}`, target, card?.snippets[target]),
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
    sizeSentence(report),
    ...(notices.length > 0 ? ['Not everything was plain Python 3:', bullets(noticeItems)] : []),
    '## Traps',
    traps.length > 0 ? `${certaintyCounts(traps)}. ${CERTAINTY_NOTE}` : noTrapsSentence(report),
    ...traps.flatMap((group) => trapSection(group, target, details)),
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
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
