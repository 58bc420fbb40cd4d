import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { smallEnough } from './card-size.ts';

// Random text does not compress, so each language that stays adds 6 kB.
const html = (count) => async (omitted) =>
  `${omitted.join()};${randomBytes(6000 * (count - omitted.length)).toString('base64')}`;

test.each([
  [2, ''],
  [3, 'erlang'],
  [9, 'erlang,haskell'],
])('a card of %i languages leaves out "%s"', async (count, expected) => {
  expect((await smallEnough(html(count), ['erlang', 'haskell'])).split(';')[0]).toBe(expected);
});
