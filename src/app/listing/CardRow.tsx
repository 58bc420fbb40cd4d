import './listing.css';
import type { ReactElement } from 'react';
import { cardPath } from '../../catalog/card.ts';
import { escapeHtml } from '../../catalog/escape-html.ts';
import { type LanguageId, languages } from '../../catalog/languages.ts';
import type { Html, ListingEntry } from '../../catalog/views.ts';
import { Code } from '../../ui/Code.tsx';
import { useData } from '../../ui/data.ts';
import { Icon } from '../../ui/Icon.tsx';
import { Link } from '../Link.tsx';
import { useSite } from '../site-context.ts';
import type { ListedCard } from './use-listing.ts';

interface Props {
  card: ListedCard;
  heading?: 'h2' | 'h3';
  /** Shortens or highlights the code. */
  showCode?: (html: Html) => Html;
  /** Highlights the title and names. */
  showText?: (html: Html) => Html;
}

const asItIs = (html: Html): Html => html;

function Side({ language, html }: { language: LanguageId; html: Html }): ReactElement {
  return (
    <div>
      <span className="label">{languages[language].name}</span>
      <Code html={html} wrap />
    </div>
  );
}

function ExtraSide({ language, id, show }: { language: LanguageId; id: string; show: typeof asItIs }): ReactElement {
  const entry = useData<ListingEntry[]>(`data/listing/${language}.json`).find((listed) => listed.id === id);
  return <Side language={language} html={entry ? show(entry.code) : '<span class="c">Not on this card.</span>'} />;
}

export function CardRow({ card, heading: Heading = 'h2', showCode = asItIs, showText = asItIs }: Props): ReactElement {
  const { from, to, extra } = useSite().selection;
  const { source, target } = card;
  const text = (plain: string): { __html: Html } => ({ __html: showText(escapeHtml(plain)) });
  return (
    <article className="row panel">
      <header>
        <Heading>
          <Link to={cardPath(source)}>
            <span dangerouslySetInnerHTML={text(source.title)} />
          </Link>
        </Heading>
        {target.trapFor?.includes(from) && (
          <span className="trap-badge">
            <Icon name="trap" />
            Trap
          </span>
        )}
        {source.name && <span className="names" dangerouslySetInnerHTML={text(`${source.name} → ${target.name}`)} />}
      </header>
      {source.summary === undefined ? (
        <div className="sides" data-count={2 + extra.length}>
          <Side language={from} html={showCode(source.code)} />
          <Side language={to} html={showCode(target.code)} />
          {extra.map((language) => (
            <ExtraSide key={language} language={language} id={source.id} show={showCode} />
          ))}
        </div>
      ) : (
        <p dangerouslySetInnerHTML={{ __html: source.summary }} />
      )}
    </article>
  );
}
