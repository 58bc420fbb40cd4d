import './results.css';
import { type ReactElement, use, useContext, useEffect, useState } from 'react';
import { codeText, type Tokens } from '../../catalog/tokens.ts';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { readAddress } from '../address.ts';
import { useSite } from '../site-context.ts';
import { ActiveResult } from './active-result.ts';
import { ask } from './ask.ts';
import { LoadedSide } from './LoadedSide.tsx';
import { noteSearch } from './own-pair.ts';
import { ResultList } from './ResultList.tsx';

const PAUSE_MS = 250;
/** Of a result with one line of code, in pixels. */
const ROW_HEIGHT = { wide: 76, narrow: 160 };

const CopyPhrase = ({ code }: { code: Tokens }): ReactElement => (
  <CopyButton className="button quiet" title="Copy the translation" text={() => codeText(code)} />
);

export function SearchResults({ query, asSuggestions }: { query: string; asSuggestions?: boolean }): ReactElement {
  const { selection } = useSite();
  // The site's selection is already the pair that the question names. The address keeps the reader's own.
  const own = readAddress(location).selection;
  const answer = use(ask(query, own));
  const active = useContext(ActiveResult);
  useEffect(() => {
    // After a quick Enter, the address is already the card's.
    const address = readAddress(location);
    if (address.params.get('q') === query) noteSearch(answer, address.selection);
  }, [answer, query]);

  // While keys are pressed, only the results that can be on the screen are drawn. The others follow in a pause.
  const [whole, setWhole] = useState(answer);
  useEffect(() => {
    const timer = setTimeout(() => setWhole(answer), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [answer]);
  const fitting = Math.ceil(innerHeight / (innerWidth > 760 ? ROW_HEIGHT.wide : ROW_HEIGHT.narrow));

  return (
    <>
      {asSuggestions && answer.hits.length > 0 && <p className="muted">These may be what you were looking for.</p>}
      <ResultList
        answer={answer}
        selection={selection}
        own={own}
        limit={whole === answer || active > 0 ? undefined : fitting}
        active={asSuggestions ? undefined : active}
        Side={LoadedSide}
        Action={CopyPhrase}
      />
    </>
  );
}
