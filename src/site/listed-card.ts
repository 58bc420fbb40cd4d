import type { Card } from '../catalog/card.ts';
import { type LanguageId, mapLanguages } from '../catalog/languages.ts';
import type { ListedCard } from '../catalog/listing.ts';
import type { Highlight } from './highlight.ts';
import { phraseView } from './phrase-view.ts';

/** A card for a table, in all its languages or in `only` one. */
export function listedCard(card: Card, highlight: Highlight, only?: LanguageId): ListedCard {
  const { id, category, title, tier } = card;
  const snippets = only ? { [only]: card.snippets[only] } : card.snippets;
  const isExample = category === 'examples';
  return {
    id,
    category,
    title,
    tier,
    names: mapLanguages(snippets, ({ names }) => names[0] ?? ''),
    phrases: card.phrases.map((phrase) => phraseView(phrase, highlight, only)),
    code: mapLanguages(snippets, ({ code }, language) =>
      isExample || card.phrases[0]?.code[language] ? undefined : highlight(code, language),
    ),
    traps: card.traps
      .filter(({ language }) => !only || language === only)
      .map(({ language, from, why, cause, recording }) => ({
        language,
        from,
        why,
        cause,
        failure: recording?.failure?.kind,
      })),
    summary: isExample ? card.summary : undefined,
  };
}
