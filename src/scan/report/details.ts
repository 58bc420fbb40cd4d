import { trapFor } from '../../catalog/card.ts';
import type { LanguageId } from '../../catalog/languages.ts';
import { type PageData, pageDataPath } from '../../catalog/pages.ts';
import type { Markdown } from '../../catalog/prose.ts';
import type { CardView, TrapView } from '../../catalog/views.ts';
import type { Risk } from '../finding.ts';
import type { ReadData } from '../scan-data.ts';
import type { Report } from './report.ts';
import type { Spot, TrapGroup } from './trap-groups.ts';

/** What the site says about the traps and libraries of a report. */
export interface Details {
  target: LanguageId;
  /** The cards that have a trap in the report. */
  cards: Map<string, CardView>;
  /** The target's cell, by row. */
  counterparts: Record<string, Markdown>;
}

export type CardPageData = PageData<'Card'>;

export const cardDataPath = (id: string): string => pageDataPath(`idioms/${id}/`);

export const cardIdsOf = ({ spots }: TrapGroup): string[] => [
  ...new Set(spots.map(({ finding }) => finding.card ?? '')),
];

export async function loadDetails({ traps, target }: Report, read: ReadData): Promise<Details> {
  const [counterparts, pages] = await Promise.all([
    read<Record<string, Markdown>>(`data/cells/${target}.json`),
    Promise.all([...new Set(traps.flatMap(cardIdsOf))].map((id) => read<CardPageData>(cardDataPath(id)))),
  ]);
  return { target, counterparts, cards: new Map(pages.map(({ props: { card } }) => [card.id, card])) };
}

/** The card's naive program, if it shows this risk and not another. */
export function naiveOf(card: CardView | undefined, risk: Risk | undefined, target: LanguageId): TrapView | undefined {
  const naive = card && risk && trapFor(card, { from: 'python', to: target });
  return naive?.cause === risk?.cause ? naive : undefined;
}

export const naiveAt = ({ finding }: Spot, { cards, target }: Details): TrapView | undefined =>
  naiveOf(cards.get(finding.card ?? ''), finding.risk, target);

export function explanationOf({ cause, spots: [first] }: TrapGroup, details: Details): Markdown {
  return cause?.text ?? (first && naiveAt(first, details)?.why) ?? '';
}
