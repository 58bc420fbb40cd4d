import { expect, test } from 'vitest';
import { pairNamedIn } from './named-pair.ts';

const current = { from: 'python', to: 'clojure' };

test.each([
  ["what is python's enumerate in golang", 'python', 'go'],
  ['Rust equivalent of TypeScript Promise.all', 'typescript', 'rust'],
  ['how do I sort in Go?', 'python', 'go'],
  ['go sort slice', 'python', 'go'],
  ['ruby gsub', 'ruby', 'clojure'],
  ['mapcar from common lisp', 'common-lisp', 'clojure'],
  ['what is fnil in python', 'python', 'clojure'],
  ['go block', 'python', 'clojure'],
  ['how to go through a list', 'python', 'clojure'],
  ['for t in ts:', 'python', 'clojure'],
  ['java interop', 'python', 'clojure'],
  ['java.time', 'python', 'clojure'],
  ['for loop in go', 'python', 'go'],
  ['prices.get(sku, 0) in scala', 'python', 'scala'],
  ['What is the equivalent in Python of Array.prototype.some from JavaScript', 'typescript', 'python'],
  ['Does Scala have a ternary operator like the one in Java?', 'java', 'scala'],
  ["Python's equivalent of Ruby's compact", 'ruby', 'python'],
  ['Go lang equivalent for setTimeout from node', 'typescript', 'go'],
  ['read a file in node.js', 'python', 'typescript'],
  ['call java from scala', 'python', 'scala'],
])('%s asks about %s → %s', (query, from, to) => {
  expect(pairNamedIn(query, current).pair).toEqual({ from, to });
});

test.each([
  'ts = Time.now',
  'js = json.loads(s)',
  'go = True',
  'rust += 1',
  'total = ruby + 1',
  'if name in java:',
  'x in ts',
  'for f in rust',
  'print(a, go , b)',
  'log("written in go")',
  'return node',
  'node.next = None',
  'where do imports go',
  'make it go faster',
  'which way to go',
  'remove a node from a tree',
  'visit every node',
  'call java from clojure',
])('%s leaves the pair alone', (query) => {
  expect(pairNamedIn(query, current)).toMatchObject({ pair: current, named: false });
});

test('the names leave the query, unless they are all of it', () => {
  expect(pairNamedIn('enumerate in scala', current).rest).toBe('enumerate');
  expect(pairNamedIn('call java from clojure', current).rest).toBe('call java');
  expect(pairNamedIn('scala', current)).toEqual({ pair: current, named: false, rest: 'scala' });
});
