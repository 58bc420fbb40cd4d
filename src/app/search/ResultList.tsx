// This is also drawn before React has loaded, by `first-answer.ts`. So nothing in it may use a hook.
import type { ReactElement, ReactNode } from 'react';
import { type LanguageId, languages, type Pair, pairName } from '../../catalog/languages.ts';
import { type Selection, targetsOf } from '../../catalog/selection.ts';
import type { Tokens } from '../../catalog/tokens.ts';
import type { Hit } from '../../search/hit.ts';
import { splitAtMatches } from '../../search/mark-matches.ts';
import { noticesOf } from '../../search/notices.ts';
import type { Answer } from '../../search/search.ts';
import { Code, type ShowText } from '../../ui/Code.tsx';
import { Icon } from '../../ui/Icon.tsx';
import { Prose } from '../../ui/Prose.tsx';
import { withSelection } from '../address.ts';

const PLACES = { card: '', example: 'Worked example', guide: 'Guide', cause: 'Cause', table: 'Table', row: 'Table' };

export interface SideProps {
  hit: Hit;
  language: LanguageId;
  show: ShowText;
}

interface Props {
  answer: Answer;
  /** The languages to show, and the pair that the reader had before the question named another. */
  selection: Selection;
  own: Pair;
  /** The position of the result that Enter would open. */
  active?: number;
  /** How many of the results to draw, if not all. */
  limit?: number;
  /** Draws a side that the index has no phrase for. */
  Side?: (props: SideProps) => ReactNode;
  Action?: (props: { code: Tokens }) => ReactNode;
}

const searchAddress = (query: string, pair: Pair): string =>
  withSelection(`?${new URLSearchParams({ q: query })}`, { ...pair, extra: [] });

export function Names({ names, show }: { names: string[]; show: ShowText }): ReactElement {
  return <Code code={[names.join(', ')]} show={show} wrap />;
}

function Sides({
  hit,
  show,
  selection,
  Side,
}: Pick<Props, 'selection' | 'Side'> & Omit<SideProps, 'language'>): ReactElement {
  const { phrase, names, targetOnly } = hit;
  function side(language: LanguageId): ReactNode {
    const role = language === selection.from ? 'source' : language === selection.to ? 'target' : undefined;
    const code = role && phrase?.[role];
    if (code) return <Code code={code} show={show} wrap />;
    if (role === 'source' && targetOnly) return <p className="muted">No {languages[language].name} on this card</p>;
    // Beside a phrase, a whole program would only distract.
    if (Side && !(phrase && role)) return <Side hit={hit} language={language} show={show} />;
    return <Names names={role ? names[role] : []} show={show} />;
  }
  return (
    <div className="hit-sides">
      {[selection.from, ...targetsOf(selection)].map((language) => (
        <div key={language}>
          <span className="label">{languages[language].name}</span>
          {side(language)}
        </div>
      ))}
    </div>
  );
}

function Result({
  hit,
  show,
  selection,
  Side,
  Action,
}: Omit<Props, 'answer' | 'own'> & Omit<SideProps, 'language'>): ReactElement {
  const { kind, title, within, phrase, warning, names } = hit;
  const place = [PLACES[kind], within, phrase?.label].filter(Boolean).join(': ');
  return (
    <>
      {(kind === 'card' || (kind === 'row' && (Side ?? names.target.length > 0))) && (
        <Sides hit={hit} show={show} selection={selection} Side={Side} />
      )}
      <footer>
        <h2>
          <a href={withSelection(hit.path, selection)}>{show(title)}</a>
        </h2>
        {place && <span className="muted">{place}</span>}
        {warning && (
          <p className="warning">
            <Icon name="trap" />
            <span>
              <Prose text={warning} />
            </span>
          </p>
        )}
        {phrase && Action && <Action code={phrase.target} />}
      </footer>
    </>
  );
}

export function ResultList({ answer, own, active, limit, ...rest }: Props): ReactElement {
  const { hits, confident, pair, elsewhere } = answer;
  const columns = [rest.selection.from, ...targetsOf(rest.selection)];
  const show: ShowText = (text) =>
    splitAtMatches(text, answer.terms).map((piece, index) => (index % 2 ? <mark key={index}>{piece}</mark> : piece));
  const count = `${hits.length} ${hits.length === 1 ? 'result' : 'results'} in ${pairName(pair)}.`;
  return (
    <div className={confident ? 'results' : 'results nearest'} data-columns={columns.length} data-query={answer.query}>
      {active !== undefined && (
        <>
          <h1 className="unseen">Search</h1>
          <p className={confident ? 'muted' : 'notice'} role="status">
            {[...(confident ? [count] : []), ...noticesOf(answer)].join(' ')}
            {active > 0 && <span className="unseen"> Marked: {hits[active]?.title}</span>}
          </p>
        </>
      )}
      {answer.pairWasNamed && (
        <p className="notice">
          Your question chose {pairName(pair)}, for this search only.{' '}
          <a href={searchAddress(answer.query, own)}>Undo, and search {pairName(own)}</a>
        </p>
      )}
      {elsewhere && (
        <p className="notice">
          <a href={searchAddress(answer.query, elsewhere)}>{pairName(elsewhere)} has a card for this.</a>
        </p>
      )}
      {hits.length > 0 && (
        <div className="hit-sides headings" aria-hidden="true">
          {columns.map((language) => (
            <span key={language} className="label">
              {languages[language].name}
            </span>
          ))}
        </div>
      )}
      <ol aria-label="Search results" data-list="the results">
        {hits.slice(0, limit).map((hit, index) => (
          <li key={hit.path} aria-current={index === active ? 'true' : undefined}>
            <Result hit={hit} show={show} {...rest} />
          </li>
        ))}
      </ol>
    </div>
  );
}
