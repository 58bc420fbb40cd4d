import './results.css';
import { type ReactElement, use, useContext, useEffect } from 'react';
import { codeText, type Tokens } from '../../catalog/tokens.ts';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { readAddress } from '../address.ts';
import { useSite } from '../site-context.ts';
import { ActiveResult } from './active-result.ts';
import { ask } from './ask.ts';
import { LoadedSide } from './LoadedSide.tsx';
import { noteSearch } from './own-pair.ts';
import { ResultList } from './ResultList.tsx';

const CopyPhrase = ({ code }: { code: Tokens }): ReactElement => (
  <CopyButton className="button quiet" title="Copy the translation" text={() => codeText(code)} />
);

export function SearchResults({ query, asSuggestions }: { query: string; asSuggestions?: boolean }): ReactElement {
  const { selection } = useSite();
  // The site's selection is already the pair that the question names. The address keeps the reader's own.
  const own = readAddress(location).selection;
  const answer = use(ask(query, own));
  const active = useContext(ActiveResult);
  useEffect(() => noteSearch(answer, readAddress(location).selection), [answer]);

  return (
    <>
      {asSuggestions && answer.hits.length > 0 && <p className="muted">These may be what you were looking for.</p>}
      <ResultList
        answer={answer}
        selection={selection}
        own={own}
        active={asSuggestions ? undefined : active}
        Side={LoadedSide}
        Action={CopyPhrase}
      />
    </>
  );
}
