import { trapFor } from '../../catalog/card.ts';
import { type PageData, pageDataPath } from '../../catalog/pages.ts';
import type { Markdown } from '../../catalog/prose.ts';
import type { CardView, TrapView } from '../../catalog/views.ts';
import type { ReadData } from '../scan-data.ts';
import type { Report } from './report.ts';

/** What the site says about the traps and libraries of a report. */
export interface Details {
  /** By card. */
  traps: Map<string, { naive: TrapView; card: CardView }>;
  /** The target's cell, by row. */
  counterparts: Record<string, Markdown>;
}

export type CardPageData = PageData<'Card'>;

export const cardDataPath = (id: string): string => pageDataPath(`idioms/${id}/`);

export async function loadDetails({ traps, target }: Report, read: ReadData): Promise<Details> {
  const [counterparts, pages] = await Promise.all([
    read<Record<string, Markdown>>(`data/cells/${target}.json`),
    Promise.all(traps.map(({ card }) => read<CardPageData>(cardDataPath(card.id)))),
  ]);
  const details: Details = { traps: new Map(), counterparts };
  for (const { card } of pages.map((page) => page.props)) {
    const naive = trapFor(card, { from: 'python', to: target });
    if (naive) details.traps.set(card.id, { naive, card });
  }
  return details;
}
