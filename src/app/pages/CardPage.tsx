import '../card/card.css';
import type { CSSProperties, ReactElement } from 'react';
import { languageEntries, languages } from '../../catalog/languages.ts';
import type { CardView, SnippetView } from '../../catalog/views.ts';
import { Icon } from '../../ui/Icon.tsx';
import { Prose } from '../../ui/Prose.tsx';
import { CardHead } from '../card/CardHead.tsx';
import { MissingLanguage } from '../card/MissingLanguage.tsx';
import { Onward } from '../card/Onward.tsx';
import { Pane } from '../card/Pane.tsx';
import { Steps } from '../card/Steps.tsx';
import { Traps } from '../card/Traps.tsx';
import { useLanguageGate } from '../language-gate.ts';
import { useSite } from '../site-context.ts';

function Note({ snippet }: { snippet: SnippetView }): ReactElement | null {
  const gate = useLanguageGate();
  const additions = languageEntries(snippet.notesFrom).filter(([from]) => gate.isFrom(from));
  if (!snippet.note && additions.length === 0) return null;
  return (
    <p>
      <span>
        <Prose text={snippet.note} />
      </span>
      {additions.map(([from, text]) => (
        <span key={from} data-from={from}>
          <Prose text={` ${text}`} />
        </span>
      ))}
    </p>
  );
}

export default function CardPage({ card }: { card: CardView }): ReactElement {
  const { ready } = useSite();
  const columns = useLanguageGate().columns(card.snippets);
  const isExample = card.steps.length > 0;
  const layout = {
    '--widest': card.widest,
    '--columns': ready ? (columns.length === 3 ? 3 : 2) : undefined,
  } as CSSProperties;
  return (
    <article className="stack" style={layout}>
      <CardHead card={card} />
      {card.summary && (
        <p className="lead">
          <Prose text={card.summary} />
        </p>
      )}
      <MissingLanguage card={card} />
      <Steps steps={card.steps} />
      {isExample && <h2 className="step">What it prints</h2>}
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
      {columns.length > 1 && (
        <p className="proof">
          <Icon name="check" />
          {`Run on the real toolchains: the outputs ${card.compare === 'exact' ? 'are the same text' : 'hold the same values'}.`}
        </p>
      )}
      <Traps card={card} />
      <Onward card={card} />
    </article>
  );
}
