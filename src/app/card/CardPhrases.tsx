import type { ReactElement } from 'react';
import { cardPath } from '../../catalog/card.ts';
import { languages, languagesOf } from '../../catalog/languages.ts';
import { isCheckedIn } from '../../catalog/phrase.ts';
import { checkedSentence, holeTypes, type PhraseView, phraseAnchor } from '../../catalog/phrase-view.ts';
import { functionLanguages, phraseSubjectId } from '../../catalog/playground-card.ts';
import type { CardView } from '../../catalog/views.ts';
import { Icon } from '../../ui/Icon.tsx';
import { Prose } from '../../ui/Prose.tsx';
import { Link } from '../Link.tsx';
import { useLanguageGate } from '../language-gate.ts';
import { Differences } from '../phrase/Differences.tsx';
import { PhraseSide } from '../phrase/PhraseSide.tsx';
import { useSite } from '../site-context.ts';

/** What stands behind a phrase in the reader's languages. */
function Proof({ phrase }: { phrase: PhraseView }): ReactElement {
  const gate = useLanguageGate();
  const written = languagesOf(phrase.sides);
  const checked = written.filter((language) => phrase.inputs > 0 && isCheckedIn(phrase, language));
  return (
    <>
      {checked.length > 0 && gate.hasPair(checked) && (
        <p className="proof" data-has={checked.join(' ')}>
          <Icon name="check" />
          <span>
            {checkedSentence(phrase)} <code>{holeTypes(phrase)}</code>
          </span>
        </p>
      )}
      {gate.columns(phrase.sides).map(([language]) =>
        checked.length > 0 && !checked.includes(language) ? (
          <p key={language} className="proof" data-language={language}>
            {`The ${languages[language].name} is from the example below.`}
          </p>
        ) : null,
      )}
      {gate.isAlone(written) && (
        <p className="proof" data-alone={written.join(' ')}>
          This phrase is not written in your source language.
        </p>
      )}
      {checked.length === 0 && <p className="proof">From the example below, which was run.</p>}
    </>
  );
}

export function CardPhrase({ card, phrase }: { card: CardView; phrase: PhraseView }): ReactElement | null {
  const { hash } = useSite();
  const gate = useLanguageGate();
  const written = languagesOf(phrase.sides);
  if (!gate.hasTarget(written)) return null;
  const anchor = phraseAnchor(phrase);
  const asFunctions = written.filter((language) => phrase.inputs > 0 && functionLanguages.includes(language));
  return (
    <section
      id={anchor}
      className={hash === `#${anchor}` ? 'phrase panel linked' : 'phrase panel'}
      data-has-to={written.join(' ')}
    >
      {phrase.label && (
        <h2>
          <Prose text={phrase.label} />
        </h2>
      )}
      <div className="phrase-sides">
        {gate.columns(phrase.sides).map(([language, form]) => (
          <PhraseSide key={language} language={language} label={languages[language].name} form={form} />
        ))}
      </div>
      <footer>
        <Proof phrase={phrase} />
        <span className="actions">
          {asFunctions.length > 0 && gate.hasPair(asFunctions) && (
            <span data-has={asFunctions.join(' ')}>
              <Link to={`playground/?card=${phraseSubjectId(card, phrase)}`} className="button quiet">
                <Icon name="play" />
                Change and check
              </Link>
            </span>
          )}
          <Link
            to={`${cardPath(card)}#${anchor}`}
            className="button quiet"
            aria-label={`Link to ${phrase.label || 'this phrase'}`}
          >
            <Icon name="link" />
            Link
          </Link>
        </span>
      </footer>
      <Differences phrase={phrase} causes={card.causes} />
    </section>
  );
}

/** The answer, which comes before everything else on a card. */
export function CardPhrases({ card }: { card: CardView }): ReactElement | null {
  const gate = useLanguageGate();
  const written = [...new Set(card.phrases.flatMap((phrase) => languagesOf(phrase.sides)))];
  if (written.length === 0 || !gate.hasTarget(written)) return null;
  return (
    <div className="stack phrases" data-has-to={written.join(' ')}>
      {card.phrases.map((phrase) => (
        <CardPhrase key={phrase.id} card={card} phrase={phrase} />
      ))}
      <h2>Example</h2>
    </div>
  );
}
