import { expect, test } from 'vitest';
import { proseParts, proseText } from './prose.ts';

test('reads code and links, and leaves the rest as text', () => {
  expect(proseParts('Use `f[T](x)` on <nil>, or see [Go](guides/go/).')).toEqual([
    { text: 'Use ' },
    { text: 'f[T](x)', isCode: true },
    { text: ' on <nil>, or see ' },
    { text: 'Go', href: 'guides/go/' },
    { text: '.' },
  ]);
});

test.each([
  ['`` `(a ,b) ``', '`(a ,b)'],
  ['` `', ' '],
  ['a lone ` stays', 'a lone ` stays'],
])('%s reads as %s', (prose, text) => {
  expect(proseText(prose)).toBe(text);
});
