import './listing.css';
import type { ReactElement } from 'react';
import { cardPath, trapFor } from '../../catalog/card.ts';
import { languages } from '../../catalog/languages.ts';
import { answerIn, type ListedCard } from '../../catalog/listing.ts';
import { targetsOf } from '../../catalog/selection.ts';
import type { Tokens } from '../../catalog/tokens.ts';
import { asItIs, Code, type ShowText } from '../../ui/Code.tsx';
import { Icon } from '../../ui/Icon.tsx';
import { Prose } from '../../ui/Prose.tsx';
import { Link } from '../Link.tsx';
import { PhrasePair } from '../phrase/PhrasePair.tsx';
import { useSite } from '../site-context.ts';

interface Props {
  card: ListedCard;
  /** Shortens the code. */
  excerpt?: (code: Tokens) => Tokens;
  show?: ShowText;
}

export function CardRow({ card, excerpt, show = asItIs }: Props): ReactElement {
  const { selection } = useSite();
  const shown = [selection.from, ...targetsOf(selection)];
  const [phrase] = card.phrases;
  return (
    <article className="row panel">
      <header>
        <h2>
          <Link to={cardPath(card)}>{show(card.title)}</Link>
        </h2>
        {trapFor(card, selection) && (
          <span className="trap-badge">
            <Icon name="trap" />
            Trap
          </span>
        )}
      </header>
      {card.summary !== undefined ? (
        <p>
          <Prose text={card.summary} />
        </p>
      ) : phrase?.sides[selection.to] ? (
        <PhrasePair phrase={phrase} pair={selection} show={show} />
      ) : (
        <div className="sides" data-count={shown.length}>
          {shown.map((language) => {
            const code = answerIn(card, language) ?? [['c', 'Not on this card.']];
            return (
              <div key={language}>
                <span className="label">{languages[language].name}</span>
                <Code code={excerpt?.(code) ?? code} show={show} wrap />
              </div>
            );
          })}
        </div>
      )}
    </article>
  );
}
