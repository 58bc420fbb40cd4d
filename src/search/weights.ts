// What each kind of evidence counts for. The numbers were fitted by logistic regression to the tuning queries in
// `bench/data/`, as docs/search.md describes, and then rounded.
import type { Grounds } from './confidence.ts';
import type { Evidence } from './rank.ts';

/** For a query of words, and for a line of code. */
type Weights<Kinds> = Record<'words' | 'code', Partial<Record<keyof Kinds, number>>>;

/** These order the documents. */
export const RANKING: Weights<Evidence> = {
  words: {
    words: 3.9,
    coverage: 4.1,
    name: 2.9,
    mainName: 2.8,
    callee: 3.4,
    best: 4.5,
    second: 3.9,
    heading: 1.3,
    quoted: 3.2,
    neighbours: 1.4,
    filled: 0.8,
    verbatim: 3.6,
    direction: 3.1,
    everyday: 1.2,
    spread: 2.2,
    isRow: -2.7,
    isPage: -4.2,
    lacksSource: -1,
  },
  code: {
    coverage: 2.5,
    name: 2,
    shape: 8.8,
    hint: 7,
    second: 1.8,
    heading: 3,
    quoted: 2.6,
    filled: 4.5,
    whole: 2.7,
    everyday: 0.7,
    spread: 2.2,
    isRow: -0.7,
    lacksSource: -1.2,
  },
};

/** The best document is an answer when these add up to more than 0. */
export const CONFIDENCE: Weights<Grounds> = {
  words: {
    words: 5.6,
    coverage: 1.9,
    name: 2.6,
    heading: 0.9,
    quoted: 3.8,
    whole: 1.1,
    verbatim: 3.7,
    neighbours: 2.6,
    everyday: 2,
    isRow: 1.1,
    isPage: -1.9,
    unknown: -5.4,
    strange: -0.8,
    untaught: -1.2,
    always: -6.5,
  },
  code: { shape: 0.3, filled: 3.9, name: 3, best: 1.2, untaught: -7.3, always: 2.3 },
};
