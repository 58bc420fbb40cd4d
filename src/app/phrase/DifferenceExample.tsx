import './phrase.css';
import type { ReactElement } from 'react';
import { languages } from '../../catalog/languages.ts';
import { type DifferenceView, exampleInput, type PhraseView } from '../../catalog/phrase-view.ts';
import { useLanguageGate } from '../language-gate.ts';

interface Props {
  phrase: Pick<PhraseView, 'reference'>;
  difference: DifferenceView;
}

/** The smallest input on which a difference shows, and what each of the reader's languages gave. */
export function DifferenceExample({ phrase, difference: { example } }: Props): ReactElement | null {
  const gate = useLanguageGate();
  if (!example) return null;
  const { reference } = phrase;
  return (
    <div className="example">
      {gate.isFrom(reference) && <code data-from={reference}>{exampleInput(example, true)}</code>}
      {gate.isNotFrom(reference) && <code data-not-from={reference}>{exampleInput(example, false)}</code>}
      <dl>
        {gate.columns(example.results).map(([language, result]) => (
          <div key={language} data-language={language}>
            <dt>{languages[language].name}</dt>
            <dd>{result}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
