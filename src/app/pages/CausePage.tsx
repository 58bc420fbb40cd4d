import './causes.css';
import type { ReactElement } from 'react';
import { causeGroup } from '../../catalog/cause-groups.ts';
import { type Pair, pairName } from '../../catalog/languages.ts';
import { nearestPairs, pairId } from '../../catalog/outline.ts';
import type { PageProps } from '../../catalog/pages.ts';
import { Prose } from '../../ui/Prose.tsx';
import { Link } from '../Link.tsx';
import { OtherPairs } from '../listing/OtherPairs.tsx';
import { PhraseTable } from '../listing/PhraseTable.tsx';
import { usePairCards } from '../listing/use-listing.ts';
import { DifferenceExample } from '../phrase/DifferenceExample.tsx';
import { useSite } from '../site-context.ts';

export default function CausePage({ cause, pairs }: PageProps['Cause']): ReactElement {
  const { selection, path } = useSite();
  const { cards, smallest } = causeGroup(cause, usePairCards(selection), selection);
  const isSeparated = (pair: Pair): boolean => pairs.some((other) => pairId(other) === pairId(pair));
  return (
    <article className="stack cause" data-list="this cause">
      <header className="page-head">
        <div>
          <Link to="traps/" className="crumb">
            Traps
          </Link>
          <h1>
            <Prose text={cause.title} />
          </h1>
        </div>
      </header>
      <p className="lead">
        <Prose text={cause.text} />
      </p>
      {smallest && <DifferenceExample phrase={smallest.phrase} difference={smallest.difference} />}
      {cards.length > 0 ? (
        <>
          <h2>{`Where it shows in ${pairName(selection)}`}</h2>
          <PhraseTable
            title="Cards that it affects"
            cards={cards.toSorted((a, b) => a.tier - b.tier)}
            cause={cause.id}
            explained
          />
        </>
      ) : (
        <OtherPairs to={path} pairs={nearestPairs(selection, isSeparated)}>
          No card shows this in {pairName(selection)}.{pairs.length > 0 && ' It separates these pairs:'}
        </OtherPairs>
      )}
    </article>
  );
}
