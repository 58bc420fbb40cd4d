import './results.css';
import { type ReactElement, use, useContext, useEffect, useRef } from 'react';
import { pairName } from '../../catalog/languages.ts';
import { codeText, joinLines, splitLines, type Tokens } from '../../catalog/tokens.ts';
import { splitAtMatches } from '../../search/mark-matches.ts';
import { MAX_QUERY_LENGTH } from '../../search/named-pair.ts';
import type { Answer } from '../../search/search.ts';
import type { ShowText } from '../../ui/Code.tsx';
import { Link } from '../Link.tsx';
import { CardRow } from '../listing/CardRow.tsx';
import { useListing } from '../listing/use-listing.ts';
import { useSite } from '../site-context.ts';
import { ActiveResult } from './active-result.ts';
import { ask } from './ask.ts';
import { PageRow } from './PageRow.tsx';

const MAX_LINES = 10;

/** The first lines of long code, or those from just above the first match. */
function excerpt(code: Tokens, terms: readonly string[]): Tokens {
  const lines = splitLines(code);
  if (lines.length <= MAX_LINES + 1) return code;
  const match = lines.findIndex((line) => splitAtMatches(codeText(line), terms).length > 1);
  const start = match < MAX_LINES ? 0 : Math.min(match - 3, lines.length - MAX_LINES);
  const gap = (isCut: boolean): Tokens[] => (isCut ? [[['c', '…']]] : []);
  return joinLines([
    ...gap(start > 0),
    ...lines.slice(start, start + MAX_LINES),
    ...gap(start + MAX_LINES < lines.length),
  ]);
}

function summaryOf({ hits, confident, pair, pairWasNamed, corrections, wasCut }: Answer): string {
  const count = `${hits.length} ${hits.length === 1 ? 'result' : 'results'} in ${pairName(pair)}`;
  return [
    confident
      ? `${count}${pairWasNamed ? ', the pair that your question names' : ''}.`
      : `No good answer in ${pairName(pair)}. ${hits.length > 0 ? 'These are the nearest.' : 'Try an API name, or fewer words.'}`,
    ...corrections.map(([typed, read]) => `Read “${typed}” as “${read}”.`),
    wasCut && `The query was cut to its first ${MAX_QUERY_LENGTH} characters.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function SearchResults({ query, asSuggestions }: { query: string; asSuggestions?: boolean }): ReactElement {
  const { selection } = useSite();
  const answer = use(ask(query, selection));
  const listing = useListing(selection);
  const active = useContext(ActiveResult);
  const shown = useRef(active);
  const list = useRef<HTMLOListElement>(null);
  const mark: ShowText = (text) =>
    splitAtMatches(text, answer.terms).map((piece, index) => (index % 2 ? <mark key={index}>{piece}</mark> : piece));

  useEffect(() => {
    // Arriving is not a change: Back and a reload keep their position.
    if (shown.current === active) return;
    shown.current = active;
    if (active === 0) scrollTo(0, 0);
    else list.current?.children[active]?.scrollIntoView({ block: 'nearest' });
  }, [active]);

  return (
    <div className="stack results">
      {!asSuggestions && <h1 className="unseen">Search</h1>}
      <p className="muted" role="status">
        {asSuggestions ? answer.hits.length > 0 && 'These may be what you were looking for.' : summaryOf(answer)}
        {active > 0 && <span className="unseen"> Marked: {answer.hits[active]?.title}</span>}
      </p>
      {answer.elsewhere && (
        <p className="notice">
          <Link to={`?${new URLSearchParams({ q: answer.query })}`} pair={answer.elsewhere}>
            {pairName(answer.elsewhere)} has a card for this.
          </Link>
        </p>
      )}
      <ol ref={list} className="stack" aria-label="Search results" data-list="the results">
        {answer.hits.map((hit, index) => {
          const card = hit.kind === 'card' || hit.kind === 'example' ? listing.get(hit.id) : undefined;
          return (
            <li key={hit.path} aria-current={index === active && !asSuggestions ? 'true' : undefined}>
              {card ? (
                <CardRow card={card} show={mark} excerpt={(code) => excerpt(code, answer.terms)} />
              ) : (
                <PageRow hit={hit} show={mark} />
              )}
            </li>
          );
        })}
      </ol>
    </div>
  );
}
