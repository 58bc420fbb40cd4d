import type { ReactElement } from 'react';
import { hasPair } from '../../catalog/outline.ts';
import type { CardLink, CardView } from '../../catalog/views.ts';
import { Link } from '../Link.tsx';
import { useLanguageGate } from '../language-gate.ts';
import { useSite } from '../site-context.ts';

/** Related cards, and the neighbours in reading order. */
export function Onward({ card }: { card: CardView }): ReactElement {
  const { selection } = useSite();
  const gate = useLanguageGate();
  const nearest = (links: CardLink[]): CardLink | undefined => links.find((link) => hasPair(link.languages, selection));
  const [previous, next] = [nearest(card.before), nearest(card.after)];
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
            <span className="label">Previous</span>
            {previous.title}
          </Link>
        )}
        {next && (
          <Link to={next.path} rel="next">
            <span className="label">Next</span>
            {next.title}
          </Link>
        )}
      </div>
    </nav>
  );
}
