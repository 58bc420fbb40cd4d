import { createContext, useContext } from 'react';
import { type LanguageId, languageEntries } from '../../catalog/languages.ts';
import type { CardView } from '../../catalog/views.ts';

/** The languages whose example is left out of a large card's HTML. There are none once the app has started. */
export const OmittedLanguages = createContext<LanguageId[]>([]);

export function useWithoutOmitted(card: CardView): CardView {
  const omitted = useContext(OmittedLanguages);
  const isHeld = (language: LanguageId): boolean => !omitted.includes(language);
  return {
    ...card,
    snippets: Object.fromEntries(languageEntries(card.snippets).filter(([language]) => isHeld(language))),
    traps: card.traps.filter(({ from, language }) => isHeld(from) && isHeld(language)),
  };
}
