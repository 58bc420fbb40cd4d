import type { ReactElement } from 'react';
import { languages, languagesOf, pairName } from '../../catalog/languages.ts';
import { hasPair, nearestPairs } from '../../catalog/outline.ts';
import { targetsOf } from '../../catalog/selection.ts';
import type { CardView } from '../../catalog/views.ts';
import { LanguageName } from '../LanguageName.tsx';
import { Link } from '../Link.tsx';
import { useLanguageGate } from '../language-gate.ts';
import { OtherPairs } from '../listing/OtherPairs.tsx';
import { useSite } from '../site-context.ts';

/** A card without the reader's source still answers, and says that only the target is shown. */
export function TargetAlone({ card }: { card: CardView }): ReactElement | null {
  const written = languagesOf(card.snippets);
  if (!useLanguageGate().isAlone(written)) return null;
  return (
    <p className="alone" data-alone={written.join(' ')}>
      <b>
        <LanguageName side="to" /> only.
      </b>{' '}
      This card has no <LanguageName side="from" /> version to compare it with.
    </p>
  );
}

export function MissingTarget({ card }: { card: CardView }): ReactElement | null {
  const { selection, ready, path } = useSite();
  const missing = targetsOf(selection).filter((language) => !card.snippets[language]);
  if (!ready || missing.length === 0) return null;
  const written = languagesOf(card.snippets);
  return (
    <OtherPairs to={path} pairs={nearestPairs(selection, (pair) => hasPair(written, pair))}>
      This card has no {missing.map((language) => languages[language].name).join(' or ')} version. Look for{' '}
      <Link to={`?${new URLSearchParams({ q: card.title })}`}>something like it in {pairName(selection)}</Link>, or read
      it in another pair:
    </OtherPairs>
  );
}
