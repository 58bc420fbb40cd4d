// What each kind of evidence counts for. The numbers were fitted by logistic regression to the tuning queries in
// `bench/data/`, as docs/search.md describes, and then rounded.
import type { Grounds } from './confidence.ts';
import type { Evidence } from './rank.ts';

/** For a query of words, and for a line of code. */
type Weights<Kinds> = Record<'words' | 'code', Partial<Record<keyof Kinds, number>>>;

/** These order the documents. */
export const RANKING: Weights<Evidence> = {
  words: {
    words: 4.7,
    coverage: 5,
    name: 3.9,
    mainName: 2.8,
    callee: 3.4,
    best: 5.2,
    second: 4.1,
    heading: 0.9,
    quoted: 3.9,
    neighbours: 3.3,
    filled: 0.5,
    whole: 0.4,
    direction: 3.2,
    everyday: 0.9,
    spread: 1.5,
    isRow: -2.7,
    isPage: -3.5,
    lacksSource: -1,
  },
  code: {
    words: 1.2,
    coverage: 1.9,
    name: 1.5,
    mainName: 0.2,
    shape: 8.4,
    hint: 5.9,
    second: 1.6,
    heading: 2.6,
    quoted: 2.1,
    filled: 3.2,
    whole: 2.5,
    everyday: 0.8,
    spread: 1.6,
    isRow: -0.5,
    lacksSource: -1.2,
  },
};

/** The best document is an answer when these add up to more than 0. */
export const CONFIDENCE: Weights<Grounds> = {
  words: {
    words: 3.7,
    coverage: 3.5,
    name: 3.2,
    best: 1.7,
    heading: 0.2,
    quoted: 3.6,
    whole: 1.4,
    neighbours: 3.4,
    everyday: 1.3,
    isRow: 0.8,
    isPage: -1.4,
    unknown: -2.5,
    strange: -1.7,
    untaught: -1.1,
    always: -5.9,
  },
  code: { shape: 1.1, filled: 1.3, name: 2, coverage: 0.7, best: 0.9, untaught: -6.5, always: 1.5 },
};
