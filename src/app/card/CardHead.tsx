import type { ReactElement } from 'react';
import { categories } from '../../catalog/categories.ts';
import { languagesOf } from '../../catalog/languages.ts';
import type { CardView } from '../../catalog/views.ts';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { Icon } from '../../ui/Icon.tsx';
import { withSelection } from '../address.ts';
import { Link } from '../Link.tsx';
import { useSite } from '../site-context.ts';
import { ExtraColumns } from './ExtraColumns.tsx';

export function CardHead({ card }: { card: CardView }): ReactElement {
  const { path, selection } = useSite();
  return (
    <header className="page-head">
      <div>
        <Link className="crumb" to={card.category === 'examples' ? 'examples/' : `categories/${card.category}/`}>
          {card.category === 'examples' ? 'Worked examples' : categories[card.category]}
        </Link>
        <h1>{card.title}</h1>
      </div>
      <div className="actions card-actions">
        <ExtraColumns available={languagesOf(card.snippets)} />
        <CopyButton
          label="Copy link"
          icon="link"
          text={() => new URL(withSelection(path, selection), document.baseURI).href}
        />
        <Link to={`playground/?card=${card.id}`} className="button primary">
          <Icon name="play" />
          Open in playground
        </Link>
      </div>
    </header>
  );
}
