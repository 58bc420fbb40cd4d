import type { ReactElement } from 'react';
import { languages, languagesOf, pairName } from '../../catalog/languages.ts';
import { hasPair, nearestPairs } from '../../catalog/outline.ts';
import { targetsOf } from '../../catalog/selection.ts';
import type { CardView } from '../../catalog/views.ts';
import { Link } from '../Link.tsx';
import { OtherPairs } from '../listing/OtherPairs.tsx';
import { useSite } from '../site-context.ts';

export function MissingLanguage({ card }: { card: CardView }): ReactElement | null {
  const { selection, ready, path } = useSite();
  const missing = [selection.from, ...targetsOf(selection)].filter((language) => !card.snippets[language]);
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
