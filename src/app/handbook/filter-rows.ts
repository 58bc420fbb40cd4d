import { proseText } from '../../catalog/prose.ts';
import type { TableLanguage, TableRow } from '../../catalog/table.ts';

/** The rows that hold every word of the filter, in a column that is shown or among their search words. */
export function filterRows(rows: TableRow[], columns: TableLanguage[], filter: string): TableRow[] {
  const words = filter.toLowerCase().split(/\s+/);
  return rows.filter((row) => {
    const shown = [row.label, ...columns.map((language) => row.languages[language] ?? ''), ...row.cells];
    const text = [...shown.map(proseText), ...row.keywords, ...row.imports].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  });
}
