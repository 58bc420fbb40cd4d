import { expect, test } from 'vitest';
import { sameOutcome } from './brief-failure.ts';

const failed = (error, place) => ({
  output: '',
  failure: { kind: 'runtime', message: `Execution error (${error}) at ${place}.\nnull` },
});

test('a stack overflow is the same failure wherever the stack ran out', () => {
  const recorded = failed('StackOverflowError', 'user/walk (main.clj:3)');
  expect(sameOutcome(recorded, failed('StackOverflowError', 'user/walk (main.clj:5)'))).toBe(true);
  expect(sameOutcome(recorded, failed('StackOverflowError', 'clojure.lang.Numbers/gt (Numbers.java:9)'))).toBe(true);
  expect(sameOutcome(recorded, failed('NullPointerException', 'user/walk (main.clj:3)'))).toBe(false);
  expect(sameOutcome(recorded, { ...recorded, output: '1\n' })).toBe(false);
});

test('any other error must come from the recorded line', () => {
  const recorded = failed('NullPointerException', 'user/eval12 (main.clj:3)');
  expect(sameOutcome(recorded, failed('NullPointerException', 'user/eval907 (main.clj:3)'))).toBe(true);
  expect(sameOutcome(recorded, failed('NullPointerException', 'user/eval12 (main.clj:5)'))).toBe(false);
});
