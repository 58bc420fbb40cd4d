import './sheet.css';
import type { ReactElement } from 'react';
import { categories, categoryIds } from '../../catalog/categories.ts';
import { pairName } from '../../catalog/languages.ts';
import { countCards, targetsWithCards } from '../../catalog/outline.ts';
import { ExtraColumns } from '../card/ExtraColumns.tsx';
import { Link } from '../Link.tsx';
import { ExportButtons } from '../listing/ExportButtons.tsx';
import { NothingHere } from '../listing/NothingHere.tsx';
import { PhraseTable } from '../listing/PhraseTable.tsx';
import { usePairCards } from '../listing/use-listing.ts';
import { useOutline, useSite } from '../site-context.ts';

export default function SheetPage(): ReactElement {
  const { selection } = useSite();
  const outline = useOutline();
  const cards = usePairCards(selection);
  const present = categoryIds.filter((id) => countCards(outline, selection, id) > 0);
  return (
    <div className="stack sheet" data-list="all phrases">
      <header className="page-head">
        <div>
          <h1>All phrases for {pairName(selection)}</h1>
          <p>
            {cards.length} cards, by category. For a sheet to pin up, print <Link to="essentials/">the essentials</Link>
            .
          </p>
        </div>
        <div className="actions">
          <ExtraColumns available={targetsWithCards(outline, selection.from)} />
          <button type="button" className="button" onClick={() => print()}>
            Print
          </button>
          <ExportButtons />
        </div>
      </header>
      <NothingHere />
      <nav className="actions" aria-label="On this page">
        {present.map((id) => (
          <Link key={id} to={`sheet/#${id}`} className="button quiet">
            {categories[id]}
          </Link>
        ))}
      </nav>
      {present.map((id) => (
        <section key={id} id={id} className="stack">
          <h2>{categories[id]}</h2>
          <PhraseTable title={categories[id]} cards={cards.filter(({ category }) => category === id)} explained />
        </section>
      ))}
    </div>
  );
}
