import type { ReactElement } from 'react';
import { languages } from '../../catalog/languages.ts';
import type { Markdown } from '../../catalog/prose.ts';
import type { StepView } from '../../catalog/views.ts';
import { Code } from '../../ui/Code.tsx';
import { Prose } from '../../ui/Prose.tsx';
import { useLanguageGate } from '../language-gate.ts';

const paragraph = (text: Markdown): ReactElement => (
  <p key={text}>
    <Prose text={text} />
  </p>
);

export function Steps({ steps }: { steps: StepView[] }): ReactElement {
  const gate = useLanguageGate();
  return (
    <>
      {steps.map(({ id, title, text, code, notes }, index) => (
        <section key={id} id={id} className="stack step">
          <h2>{`${index + 1}. ${title}`}</h2>
          {text.length > 0 && <div className="lead">{text.map(paragraph)}</div>}
          <div className="panes">
            {gate.columns(code).map(([language, tokens]) => (
              <div key={language} className="pane panel" data-language={language}>
                <header>
                  <h3>{languages[language].name}</h3>
                </header>
                <Code code={tokens} />
                <div />
                <div className="note">{notes[language]?.map(paragraph)}</div>
              </div>
            ))}
          </div>
        </section>
      ))}
    </>
  );
}
