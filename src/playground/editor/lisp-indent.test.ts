import { expect, test } from 'vitest';
import { lispLineBreak } from './lisp-indent.ts';

test.each([
  ['(defn f [x]', 2],
  ['(defn f [x]\n  (let [a 1', 8],
  ['(defn f [x]\n  (let [a 1]', 4],
  ['(defn f [x]\n  (inc x))', 0],
  ['(->> xs', 5],
  ['(map #(inc %)', 5],
  ['(println', 2],
  ['(prn {:a 1', 6],
  ['(when x ; (unclosed', 2],
  ['(when (= \\( "[")', 2],
  ['(prn "two', 0],
])('after %j, Enter indents by %i', (before, spaces) => {
  expect(lispLineBreak('clojure', before)).toBe(`\n${' '.repeat(spaces)}`);
});

test('other languages are left to the editor', () => {
  expect(lispLineBreak('python', 'print(')).toBeUndefined();
});
