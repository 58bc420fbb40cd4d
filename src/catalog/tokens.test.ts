import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codeText, compact, joinLines, splitLines } from './tokens.ts';

const word = fc.stringMatching(/^[ab ]{0,3}$/);
const code = fc.array(fc.oneof(fc.stringMatching(/^[a\n ]{0,4}$/), fc.tuple(fc.constantFrom('k', 'h'), word)));

test('lines hold the text between line breaks, and join up again', () => {
  const property = fc.property(code, (tokens) => {
    expect(splitLines(tokens).map(codeText)).toEqual(codeText(tokens).split('\n'));
    expect(joinLines(splitLines(tokens))).toEqual(compact(tokens));
  });
  fc.assert(property, { seed: 1 });
});

test('two holes that touch stay two', () => {
  expect(compact(['', ['k', 'a'], ['k', 'b'], ['h', 'x'], ['h', 'y']])).toEqual([
    ['k', 'ab'],
    ['h', 'x'],
    ['h', 'y'],
  ]);
});
