import '../listing/listing.css';
import type { ReactElement } from 'react';
import { cardPath } from '../../catalog/card.ts';
import { isListedFor } from '../../catalog/listing.ts';
import { Prose } from '../../ui/Prose.tsx';
import { Link } from '../Link.tsx';
import { NothingHere } from '../listing/NothingHere.tsx';
import { useListing } from '../listing/use-listing.ts';
import { useSite } from '../site-context.ts';

export default function ExamplesPage(): ReactElement {
  const { selection } = useSite();
  const examples = [...useListing(selection).values()].filter(
    (card) => card.category === 'examples' && isListedFor(card, selection),
  );
  return (
    <div className="stack">
      <header className="page-head">
        <div>
          <h1>Worked examples</h1>
          <p>Whole programs, walked through in matching steps. Each was run and compared, like any card.</p>
        </div>
      </header>
      <NothingHere category="examples" />
      {examples.map((example) => (
        <article key={example.id} className="row panel">
          <header>
            <h2>
              <Link to={cardPath(example)}>{example.title}</Link>
            </h2>
          </header>
          <p>
            <Prose text={example.summary ?? ''} />
          </p>
        </article>
      ))}
    </div>
  );
}
