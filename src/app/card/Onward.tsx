import type { ReactElement } from 'react';
import { hasPair } from '../../catalog/outline.ts';
import type { CardLink, CardView } from '../../catalog/views.ts';
import { Link } from '../Link.tsx';
import { useLanguageGate } from '../language-gate.ts';
import { readPlace } from '../place.ts';
import { useSite } from '../site-context.ts';

/** Related cards, and the neighbours in the list that the reader came from, or else in reading order. */
export function Onward({ card }: { card: CardView }): ReactElement {
  const { selection, ready, path } = useSite();
  const gate = useLanguageGate();
  const nearest = (links: CardLink[]): CardLink | undefined => links.find((link) => hasPair(link.languages, selection));
  const list = ready ? readPlace().list : undefined;
  const position = list?.cards.findIndex((listed) => listed.path === path) ?? -1;
  const [previous, next] =
    list && position >= 0
      ? [list.cards[position - 1], list.cards[position + 1]]
      : [nearest(card.before), nearest(card.after)];
  const within = list && position >= 0 ? ` in ${list.title}` : '';
  return (
    <nav className="onward stack" aria-label="More cards">
      <div className="actions related">
        {card.related
          .filter((link) => gate.hasPair(link.languages))
          .map(({ path, title, languages }) => (
            <Link key={path} to={path} className="button" data-has={languages.join(' ')}>
              {title}
            </Link>
          ))}
      </div>
      <div className="neighbours">
        {previous && (
          <Link to={previous.path} rel="prev">
            <span className="label">{`Previous${within}`}</span>
            {previous.title}
          </Link>
        )}
        {next && (
          <Link to={next.path} rel="next">
            <span className="label">{`Next${within}`}</span>
            {next.title}
          </Link>
        )}
      </div>
    </nav>
  );
}
