import type { ReactElement } from 'react';
import { type LanguageId, languages } from '../../catalog/languages.ts';
import type { Markdown } from '../../catalog/prose.ts';
import type { Hit } from '../../search/search.ts';
import type { ShowText } from '../../ui/Code.tsx';
import { useData } from '../../ui/data.ts';
import { Prose } from '../../ui/Prose.tsx';
import { Link } from '../Link.tsx';
import { useSite } from '../site-context.ts';

interface Props {
  hit: Hit;
  show: ShowText;
}

function Cell({ hit, show, language }: Props & { language: LanguageId }): ReactElement | null {
  const cell = useData<Record<string, Markdown>>(`data/cells/${language}.json`)[hit.id];
  if (!cell) return null;
  return (
    <div>
      <span className="label">{languages[language].name}</span>
      <p>
        <Prose text={cell} links={false} show={show} />
      </p>
    </div>
  );
}

/** A result that is not a card: a guide, a table, or one of its rows. */
export function PageRow({ hit, show }: Props): ReactElement {
  const { from, to } = useSite().selection;
  return (
    <article className="row panel">
      <header>
        <h2>
          <Link to={hit.path}>{show(hit.title)}</Link>
        </h2>
        <span className="where">
          {hit.kind === 'guide' ? 'Guide' : ['Table', hit.within].filter(Boolean).join(': ')}
        </span>
      </header>
      {hit.kind === 'row' && (
        <div className="sides">
          <Cell hit={hit} show={show} language={from} />
          <Cell hit={hit} show={show} language={to} />
        </div>
      )}
    </article>
  );
}
