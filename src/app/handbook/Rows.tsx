import './rows.css';
import { type ReactElement, useState } from 'react';
import type { TableView } from '../../catalog/handbook-views.ts';
import type { Pair } from '../../catalog/languages.ts';
import { hasPair } from '../../catalog/outline.ts';
import {
  type TableLanguage,
  type TableRow,
  tableLanguageName,
  tableLanguages,
  tablePath,
} from '../../catalog/table.ts';
import { Prose } from '../../ui/Prose.tsx';
import { Link } from '../Link.tsx';
import { useSite } from '../site-context.ts';

interface Props {
  table: TableView;
  rows: TableRow[];
  columns: TableLanguage[];
  pair: Pair;
}

const headingOf = (language: TableLanguage): string =>
  language === 'roc' ? 'Roc (not run)' : tableLanguageName(language);

function Row({ table, row, columns, pair }: Omit<Props, 'rows'> & { row: TableRow }): ReactElement {
  const { path, hash } = useSite();
  const [open, setOpen] = useState(false);
  const isOwnPage = path === tablePath(table);
  const others = tableLanguages.filter((language) => row.languages[language] && !columns.includes(language));
  const links = row.cards.flatMap((id) => table.links[id] ?? []).filter((link) => hasPair(link.languages, pair));
  const cells = [
    ...columns.map((language) => [headingOf(language), row.languages[language] ?? '—'] as const),
    ...table.columns.map((heading, index) => [heading, row.cells[index] ?? ''] as const),
  ];
  return (
    <>
      <tr id={isOwnPage ? row.id : undefined} className={isOwnPage && hash === `#${row.id}` ? 'linked' : undefined}>
        <th scope="row">
          <div>
            <Link to={tablePath(table, row)} className="anchor">
              <span>
                <Prose text={row.label} />
              </span>
            </Link>
            {others.length > 0 && (
              <button
                type="button"
                className="button quiet"
                title="In other languages"
                aria-label={`In ${others.length} other languages`}
                aria-expanded={open}
                onClick={() => setOpen(!open)}
              >
                {open ? 'less' : 'more'}
              </button>
            )}
          </div>
          {links.map((link) => (
            <Link key={link.path} to={link.path} pair={pair} className="card-link">
              {link.title}
            </Link>
          ))}
        </th>
        {cells.map(([heading, cell]) => (
          <td key={heading} data-heading={heading}>
            <Prose text={cell} />
          </td>
        ))}
      </tr>
      {open && (
        <tr className="others">
          <td colSpan={cells.length + 1}>
            <dl>
              {others.map((language) => (
                <div key={language}>
                  <dt>{headingOf(language)}</dt>
                  <dd>
                    <Prose text={row.languages[language] ?? ''} />
                  </dd>
                </div>
              ))}
            </dl>
          </td>
        </tr>
      )}
    </>
  );
}

export function Rows({ table, rows, columns, pair }: Props): ReactElement {
  const headings = [...columns.map(headingOf), ...table.columns];
  return (
    <table className={headings.length === 2 ? 'rows two-sided' : 'rows'} aria-label={table.title}>
      <thead>
        <tr>
          {[table.subject, ...headings].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <Row key={row.id} table={table} row={row} columns={columns} pair={pair} />
        ))}
      </tbody>
    </table>
  );
}
