import '../handbook/handbook.css';
import type { ReactElement } from 'react';
import type { TableView } from '../../catalog/handbook-views.ts';
import { isLanguageId } from '../../catalog/languages.ts';
import { languagesInTable, tableForPair } from '../../catalog/table.ts';
import { Prose } from '../../ui/Prose.tsx';
import { ExtraColumns } from '../card/ExtraColumns.tsx';
import { filterRows } from '../handbook/filter-rows.ts';
import { Rows } from '../handbook/Rows.tsx';
import { useShownPair } from '../handbook/use-shown-pair.tsx';
import { Link } from '../Link.tsx';
import { useKept } from '../place.ts';
import { useSite } from '../site-context.ts';

export default function TablePage({ table }: { table: TableView }): ReactElement {
  const { selection } = useSite();
  const [filter, setFilter] = useKept<string>('filter', '');
  const { pair, notice } = useShownPair('table', (candidate) =>
    (tableForPair(table, candidate)?.rows ?? []).map((row) => row.id),
  );
  const { rows: all = [], languages = [] } = tableForPair(table, pair) ?? {};
  const available = languagesInTable(table).filter(isLanguageId);
  const columns = [...new Set([...languages, ...selection.extra.filter((id) => available.includes(id))])];
  const rows = filterRows(all, columns, filter);

  return (
    <article className="stack">
      <header className="page-head">
        <div>
          <Link to="tables/" className="up">
            Tables
          </Link>
          <h1>{table.title}</h1>
          <p>
            <Prose text={table.summary} />
          </p>
        </div>
        <div className="actions table-tools">
          <input
            type="search"
            aria-label="Filter rows"
            placeholder={`Filter ${all.length} rows`}
            autoCapitalize="none"
            spellCheck={false}
            value={filter}
            onChange={({ target }) => setFilter(target.value)}
          />
          {available.length > 0 && <ExtraColumns available={available} />}
        </div>
      </header>
      {notice}
      {rows.length > 0 && <Rows table={table} rows={rows} columns={columns} pair={pair} />}
      <p role="status" className="muted">
        {rows.length < all.length && `${rows.length} of ${all.length} rows match. `}
        {rows.length === 0 && <Link to={`?q=${encodeURIComponent(filter)}`}>Search the whole site</Link>}
      </p>
      <p className="muted caveat">Cells are summaries, and were not run. The cards that rows link to were.</p>
    </article>
  );
}
