import type { ReactElement } from 'react';
import { pairName } from '../../catalog/languages.ts';
import { everydayFirst } from '../../catalog/listing.ts';
import { pairId, targetsWithCards } from '../../catalog/outline.ts';
import type { PageProps } from '../../catalog/pages.ts';
import { ExtraColumns } from '../card/ExtraColumns.tsx';
import { Link } from '../Link.tsx';
import { NothingHere } from '../listing/NothingHere.tsx';
import { PhraseTable } from '../listing/PhraseTable.tsx';
import { usePairCards } from '../listing/use-listing.ts';
import { SearchResults } from '../search/SearchResults.tsx';
import { useOutline, useSite } from '../site-context.ts';

const SHOWN = 30;

function FirstAnswers({ everyday }: PageProps['Home']): ReactElement {
  const { selection } = useSite();
  const outline = useOutline();
  const cards = everydayFirst(usePairCards(selection), everyday);
  const traps = outline.traps[pairId(selection)];
  const first = cards.slice(0, SHOWN).map((card) => ({ ...card, phrases: card.phrases.slice(0, 1) }));
  return (
    <div className="stack dense" data-list="everyday phrases">
      <header className="page-head">
        <h1>{pairName(selection)}</h1>
        <p>
          <Link to="sheet/">{cards.length} cards</Link>, each run on the real toolchains
          {traps ? (
            <>
              , with <Link to="traps/">{traps} proved traps</Link>
            </>
          ) : null}
          .
        </p>
        <ExtraColumns available={targetsWithCards(outline, selection.from)} />
      </header>
      <NothingHere />
      <PhraseTable title="Everyday phrases" cards={first} />
      <p>
        Next, print <Link to="essentials/">the essentials</Link>, or read <Link to="sheet/">all the phrases</Link>.
      </p>
    </div>
  );
}

export default function HomePage({ everyday }: PageProps['Home']): ReactElement {
  const query = useSite().params.get('q') ?? '';
  return query.trim() ? <SearchResults query={query} /> : <FirstAnswers everyday={everyday} />;
}
