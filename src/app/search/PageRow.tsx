import type { ReactElement } from 'react';
import { escapeHtml } from '../../catalog/escape-html.ts';
import { type LanguageId, languages } from '../../catalog/languages.ts';
import type { Html } from '../../catalog/views.ts';
import type { Hit } from '../../search/search.ts';
import { useData } from '../../ui/data.ts';
import { Link } from '../Link.tsx';
import { useSite } from '../site-context.ts';

interface Props {
  hit: Hit;
  showText: (html: Html) => Html;
}

function Cell({ hit, showText, language }: Props & { language: LanguageId }): ReactElement | null {
  const html = useData<Record<string, Html>>(`data/cells/${language}.json`)[hit.id];
  if (!html) return null;
  return (
    <div>
      <span className="label">{languages[language].name}</span>
      <p dangerouslySetInnerHTML={{ __html: showText(html) }} />
    </div>
  );
}

/** A result that is not a card: a guide, a table, or one of its rows. */
export function PageRow({ hit, showText }: Props): ReactElement {
  const { from, to } = useSite().selection;
  return (
    <article className="row panel">
      <header>
        <h2>
          <Link to={hit.path}>
            <span dangerouslySetInnerHTML={{ __html: showText(escapeHtml(hit.title)) }} />
          </Link>
        </h2>
        <span className="where">
          {hit.kind === 'guide' ? 'Guide' : ['Table', hit.within].filter(Boolean).join(': ')}
        </span>
      </header>
      {hit.kind === 'row' && (
        <div className="sides">
          <Cell hit={hit} showText={showText} language={from} />
          <Cell hit={hit} showText={showText} language={to} />
        </div>
      )}
    </article>
  );
}
