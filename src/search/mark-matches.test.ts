import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitAtMatches } from './mark-matches.ts';

test('finds words in any form, and operators', () => {
  expect(splitAtMatches('->> gt & sorted', ['->>', 'sort'])).toEqual(['', '->>', ' gt & ', 'sorted', '']);
});

test('loses nothing', () => {
  const property = fc.property(fc.string(), (text) => {
    expect(splitAtMatches(text, text.toLowerCase().split(/\b/)).join('')).toBe(text);
  });
  fc.assert(property, { seed: 1 });
});
