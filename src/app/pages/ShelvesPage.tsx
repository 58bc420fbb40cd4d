import '../handbook/handbook.css';
import type { ReactElement } from 'react';
import type { ShelfEntry } from '../../catalog/handbook-views.ts';
import { type Pair, pairName } from '../../catalog/languages.ts';
import type { PageProps } from '../../catalog/pages.ts';
import { shelves } from '../../catalog/table.ts';
import { Prose } from '../../ui/Prose.tsx';
import { Link } from '../Link.tsx';
import { useSite } from '../site-context.ts';

const isFor = ({ pairs }: ShelfEntry, { from, to }: Pair): boolean => !pairs || (pairs[from] ?? []).includes(to);

/** The list of tables, or of guides. */
export default function ShelvesPage({ title, summary, order, entries }: PageProps['Shelves']): ReactElement {
  const { selection } = useSite();
  const forOthers = entries.filter((entry) => !isFor(entry, selection));
  return (
    <div className="stack">
      <header className="page-head">
        <div>
          <h1>{`${title} for ${pairName(selection)}`}</h1>
          <p>{summary}</p>
        </div>
      </header>
      {order.map((shelf) => {
        const shelved = entries.filter((entry) => entry.shelf === shelf && isFor(entry, selection));
        if (shelved.length === 0) return null;
        return (
          <section key={shelf} className="shelf">
            <h2>{shelves[shelf]}</h2>
            <ul>
              {shelved.map((entry) => (
                <li key={entry.path} className="panel">
                  <Link to={entry.path}>{entry.title}</Link>
                  <p>
                    <Prose text={entry.about} />
                  </p>
                </li>
              ))}
            </ul>
          </section>
        );
      })}
      {forOthers.length > 0 && (
        <section className="shelf">
          <h2>For other pairs</h2>
          <p className="actions">
            {forOthers.map((entry) => (
              <Link key={entry.path} to={entry.path} className="button">
                {entry.title}
              </Link>
            ))}
          </p>
        </section>
      )}
    </div>
  );
}
