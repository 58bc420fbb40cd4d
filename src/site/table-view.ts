import { type Card, cardPath } from '../catalog/card.ts';
import type { TableView } from '../catalog/handbook-views.ts';
import { languagesOf } from '../catalog/languages.ts';
import type { Table } from '../catalog/table.ts';

export function tableView(table: Table, cards: ReadonlyMap<string, Card>): TableView {
  const linked = table.rows.flatMap((row) => row.cards).flatMap((id) => cards.get(id) ?? []);
  return {
    ...table,
    links: Object.fromEntries(
      linked.map((card) => [
        card.id,
        { path: cardPath(card), title: card.title, languages: languagesOf(card.snippets) },
      ]),
    ),
  };
}
