import './causes.css';
import type { ReactElement } from 'react';
import { cardPath, trapFor } from '../../catalog/card.ts';
import { causePath } from '../../catalog/cause.ts';
import { CAUSES_PATH, type CauseGroup, type CauseView, causeGroups } from '../../catalog/cause-groups.ts';
import { pairName } from '../../catalog/languages.ts';
import type { ListedCard } from '../../catalog/listing.ts';
import { nearestPairs, pairId } from '../../catalog/outline.ts';
import { useData } from '../../ui/data.ts';
import { Prose } from '../../ui/Prose.tsx';
import { Link } from '../Link.tsx';
import { OtherPairs } from '../listing/OtherPairs.tsx';
import { usePairCards } from '../listing/use-listing.ts';
import { DifferenceExample } from '../phrase/DifferenceExample.tsx';
import { useOutline, useSite } from '../site-context.ts';

const harms = {
  1: 'Wrong answers on everyday input',
  2: 'Wrong answers on rarer input',
  3: 'Errors, and differences in looks',
} as const;

const USUAL_LINKS = 5;

const failures = { compile: 'does not compile', runtime: 'fails when run', limit: 'never ends' };

/** Links to cards, those that go wrong silently first. Without a cause to explain them, each says why. */
function TrapLinks({ cards, cause }: { cards: ListedCard[]; cause?: string }): ReactElement {
  const { selection } = useSite();
  const traps = cards
    .map((card) => ({ card, ...trapFor({ traps: card.traps.filter((trap) => trap.cause === cause) }, selection) }))
    .sort((a, b) => Number(Boolean(a.failure)) - Number(Boolean(b.failure)) || a.card.tier - b.card.tier);
  return (
    <ul className="trap-links">
      {traps.map(({ card, failure, why = '' }) => (
        <li key={card.id}>
          <Link to={cardPath(card)}>{card.title}</Link> {failure && <small>{failures[failure]}</small>}
          {!cause && (
            <p>
              <Prose text={why} />
            </p>
          )}
        </li>
      ))}
    </ul>
  );
}

function CauseSummary({ group: { cause, cards, smallest } }: { group: CauseGroup }): ReactElement {
  const { selection } = useSite();
  // Every trap is listed, and as many of the other cards as there is room for.
  const trapped = cards.filter((card) => trapFor(card, selection)?.cause === cause.id);
  const others = cards.filter((card) => !trapped.includes(card)).sort((a, b) => a.tier - b.tier);
  const listed = [...trapped, ...others].slice(0, Math.max(trapped.length, USUAL_LINKS));
  return (
    <article className="cause panel">
      <div className="stack">
        <h3>
          <Link to={causePath(cause.id)}>
            <Prose text={cause.title} />
          </Link>
        </h3>
        <p>
          <Prose text={cause.text} />
        </p>
        {smallest && <DifferenceExample phrase={smallest.phrase} difference={smallest.difference} />}
      </div>
      <div className="stack">
        <TrapLinks cards={listed} cause={cause.id} />
        {cards.length > listed.length && <Link to={causePath(cause.id)}>{`All ${cards.length} cards →`}</Link>}
      </div>
    </article>
  );
}

export default function TrapsPage(): ReactElement {
  const { selection } = useSite();
  const { traps } = useOutline();
  const causes = useData<CauseView[]>(CAUSES_PATH);
  const cards = usePairCards(selection);
  const groups = causeGroups(causes, cards, selection);
  const unfiled = cards.filter((card) => trapFor(card, selection) && !trapFor(card, selection)?.cause);
  return (
    <div className="stack traps" data-list="traps">
      <header className="page-head">
        <div>
          <h1>Traps in {pairName(selection)}</h1>
          <p>Obvious translations that were run and went wrong, grouped by what causes them.</p>
        </div>
      </header>
      {groups.length + unfiled.length === 0 && (
        <OtherPairs to="traps/" pairs={nearestPairs(selection, (pair) => pairId(pair) in traps)}>
          No trap has been proved for {pairName(selection)}. These pairs have some:
        </OtherPairs>
      )}
      {Object.entries(harms).map(([harm, heading]) => {
        const own = groups.filter(({ cause }) => cause.harm === Number(harm));
        if (own.length === 0) return null;
        return (
          <section key={harm} className="stack">
            <h2>{heading}</h2>
            {own.map((group) => (
              <CauseSummary key={group.cause.id} group={group} />
            ))}
          </section>
        );
      })}
      {unfiled.length > 0 && (
        <section className="stack unfiled">
          <h2>Traps with a cause of their own</h2>
          <TrapLinks cards={unfiled} />
        </section>
      )}
    </div>
  );
}
