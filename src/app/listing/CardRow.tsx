import './listing.css';
import type { ReactElement } from 'react';
import { cardPath } from '../../catalog/card.ts';
import { type LanguageId, languages } from '../../catalog/languages.ts';
import type { Tokens } from '../../catalog/tokens.ts';
import type { ListingEntry } from '../../catalog/views.ts';
import { asItIs, Code, type ShowText } from '../../ui/Code.tsx';
import { useData } from '../../ui/data.ts';
import { Icon } from '../../ui/Icon.tsx';
import { Prose } from '../../ui/Prose.tsx';
import { Link } from '../Link.tsx';
import { useSite } from '../site-context.ts';
import type { ListedCard } from './use-listing.ts';

interface Props {
  card: ListedCard;
  heading?: 'h2' | 'h3';
  /** Shortens the code. */
  excerpt?: (code: Tokens) => Tokens;
  show?: ShowText;
}

interface SideProps extends Pick<Props, 'excerpt' | 'show'> {
  language: LanguageId;
}

function Side({ language, code, excerpt, show }: SideProps & { code: Tokens }): ReactElement {
  return (
    <div>
      <span className="label">{languages[language].name}</span>
      <Code code={excerpt?.(code) ?? code} show={show} wrap />
    </div>
  );
}

function ExtraSide({ id, ...side }: SideProps & { id: string }): ReactElement {
  const entry = useData<ListingEntry[]>(`data/listing/${side.language}.json`).find((listed) => listed.id === id);
  return <Side {...side} code={entry?.code ?? [['c', 'Not on this card.']]} />;
}

export function CardRow({ card, heading: Heading = 'h2', excerpt, show = asItIs }: Props): ReactElement {
  const { from, to, extra } = useSite().selection;
  const { source, target } = card;
  return (
    <article className="row panel">
      <header>
        <Heading>
          <Link to={cardPath(source)}>{show(source.title)}</Link>
        </Heading>
        {target.trapFor?.includes(from) && (
          <span className="trap-badge">
            <Icon name="trap" />
            Trap
          </span>
        )}
        {source.name && <span className="names">{show(`${source.name} → ${target.name}`)}</span>}
      </header>
      {source.summary === undefined ? (
        <div className="sides" data-count={2 + extra.length}>
          <Side language={from} code={source.code} excerpt={excerpt} show={show} />
          <Side language={to} code={target.code} excerpt={excerpt} show={show} />
          {extra.map((language) => (
            <ExtraSide key={language} language={language} id={source.id} excerpt={excerpt} show={show} />
          ))}
        </div>
      ) : (
        <p>
          <Prose text={source.summary} />
        </p>
      )}
    </article>
  );
}
