import { expect, it } from 'vitest';
import { languagesOf } from '../catalog/languages.ts';
import { loadCards } from './load-content.ts';

const { cards, causes } = loadCards();

it('gives every language on every card a phrase', () => {
  const lacking = cards
    .filter(({ category }) => category !== 'examples')
    .flatMap(({ id, snippets, phrases }) =>
      languagesOf(snippets)
        .filter((language) => !phrases.some(({ code }) => code[language]))
        .map((language) => `${id}: ${language}`),
    );
  expect(lacking).toEqual([]);
});

it('has a difference or a trap behind every cause', () => {
  const used = cards.flatMap(({ phrases, traps }) => [...phrases.flatMap(({ differences }) => differences), ...traps]);
  expect(causes.filter(({ id }) => !used.some(({ cause }) => cause === id)).map(({ id }) => id)).toEqual([]);
});
