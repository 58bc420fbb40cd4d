import { expect, test } from 'vitest';
import { foldBlocks } from './fold-blocks.ts';
import { codeText } from './tokens.ts';

const folded = (code, language, width = 60) => codeText(foldBlocks([code], language, width));

test.each([
  ['go', 'v, ok := d[k]\nif !ok {\n\tv = x\n}', 'v, ok := d[k]\nif !ok { v = x }'],
  ['go', 'if a {\n\tf()\n} else {\n\tg()\n}', 'if a { f() } else { g() }'],
  ['go', 'for a {\n\tif b {\n\t\tf()\n\t}\n}', 'for a { if b { f() } }'],
  ['clojure', '(when a\n  (doseq [x xs]\n    (f x)))', '(when a (doseq [x xs] (f x)))'],
  ['python', 'for x in xs:\n    if x:\n        f(x)', 'for x in xs:\n    if x: f(x)'],
])('%s: %j becomes %j', (language, code, expected) => {
  expect(folded(code, language)).toBe(expected);
});

test.each([
  ['go', 'if a {\n\tf()\n\tg()\n}'],
  ['python', 'match x:\n    case 1: f()'],
  ['python', 'if a:\n    f()\n    g()'],
  ['scala', 'class A:\n  def f = 1'],
])('%s: %j stays, since one line would mean something else', (language, code) => {
  expect(folded(code, language)).toBe(code);
});

test('a block stays if it would be too wide, or holds a comment', () => {
  expect(folded('if a {\n\tf()\n}', 'go', 11)).toBe('if a {\n\tf()\n}');
  const commented = ['if a {\n\tf() ', ['c', '// why'], '\n}'];
  expect(foldBlocks(commented, 'go', 60)).toEqual(commented);
});
