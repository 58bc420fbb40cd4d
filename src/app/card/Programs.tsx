import './card.css';
import type { CSSProperties, ReactElement } from 'react';
import { languageEntries, languages } from '../../catalog/languages.ts';
import type { CardView, SnippetView } from '../../catalog/views.ts';
import { Prose } from '../../ui/Prose.tsx';
import { useLanguageGate } from '../language-gate.ts';
import { useSite } from '../site-context.ts';
import { Pane } from './Pane.tsx';

function Note({ snippet }: { snippet: SnippetView }): ReactElement | null {
  const gate = useLanguageGate();
  const additions = languageEntries(snippet.notesFrom).filter(([from]) => gate.isFrom(from));
  if (!snippet.note && additions.length === 0) return null;
  return (
    <p>
      <Prose text={snippet.note} />
      {additions.map(([from, text]) => (
        <span key={from} data-from={from}>
          <Prose text={` ${text}`} />
        </span>
      ))}
    </p>
  );
}

/** The variables that size a card's code and columns. Until the address is known, early.ts sets the columns. */
export function useCardLayout(card: CardView): CSSProperties {
  const { ready, selection } = useSite();
  const columns = selection.extra.length === 1 ? 3 : 2;
  return { '--widest': card.widest, '--columns': ready ? columns : undefined } as CSSProperties;
}

/** A card's programs side by side, with what they were given and what they printed. */
export function Programs({ card }: { card: CardView }): ReactElement {
  const columns = useLanguageGate().columns(card.snippets);
  const isExample = card.steps.length > 0;
  return (
    <>
      {card.given.length > 0 && (
        <dl className="given">
          {card.given.map(([label, text]) => (
            <div key={label}>
              <dt className="label">{label}</dt>
              <dd>{text}</dd>
            </div>
          ))}
        </dl>
      )}
      <div className="panes">
        {columns.map(([language, snippet]) => (
          <Pane
            key={language}
            language={language}
            title={languages[language].name}
            program={snippet}
            heading={isExample ? 'h3' : 'h2'}
            codeHidden={isExample}
          >
            <Note snippet={snippet} />
          </Pane>
        ))}
      </div>
    </>
  );
}
