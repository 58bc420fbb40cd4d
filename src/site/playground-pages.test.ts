import { expect, test } from 'vitest';
import { agreementOf, runnablesOf } from '../verify/browser/browser-runs.ts';
import { playgroundCard } from './playground-pages.ts';

const cardWith = (program, output) => ({
  id: 'third',
  category: 'numbers',
  compare: 'values',
  traps: [],
  snippets: { clojure: { file: 'clojure.clj', program, libraries: [], recording: { output } } },
});

const card = cardWith('(prn 1/3)', '1/3\n');
const runs = { 'third/clojure.clj': { digest: runnablesOf(card)[0].digest, mismatch: 'it prints “0.33”' } };

test('a recorded mismatch reaches the playground and counts against the runtime', () => {
  expect(playgroundCard(card, runs).programs.clojure.mismatch).toBe('it prints “0.33”');
  expect(agreementOf(runs, runnablesOf(card), 'clojure')).toEqual({ agree: 0, of: 1 });
});

test.each([cardWith('(prn 2/6)', '1/3\n'), cardWith('(prn 1/3)', '2/6\n')])(
  'an edited card claims nothing',
  (edited) => {
    expect(playgroundCard(edited, runs).programs.clojure.mismatch).toBeUndefined();
    expect(agreementOf(runs, runnablesOf(edited), 'clojure')).toEqual({ agree: 0, of: 0 });
  },
);
