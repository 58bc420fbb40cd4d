// What each kind of evidence counts for. The numbers were fitted by logistic regression to the tuning queries in
// `bench/data/`, as docs/search.md describes, and then rounded.
import type { Grounds } from './confidence.ts';
import type { Evidence } from './rank.ts';

/** For a query of words, and for a line of code. */
type Weights<Kinds> = Record<'words' | 'code', Partial<Record<keyof Kinds, number>>>;

/** These order the documents. */
export const RANKING: Weights<Evidence> = {
  words: {
    words: 2.8,
    coverage: 4.4,
    name: 2.9,
    mainName: 2.3,
    callee: 3.6,
    best: 4.3,
    second: 3.7,
    heading: 1.7,
    quoted: 3.5,
    neighbours: 1.5,
    verbatim: 3.8,
    whole: 0.2,
    direction: 2.8,
    everyday: 2,
    linked: 1.2,
    isRow: -2.4,
    isPage: -4.5,
    lacksSource: -1,
  },
  code: {
    coverage: 3.1,
    name: 1.9,
    shape: 7.7,
    hint: 6.7,
    second: 0.8,
    heading: 3.2,
    quoted: 1.6,
    filled: 2.8,
    whole: 2,
    everyday: 1.7,
    linked: 1.2,
    isRow: -0.5,
    lacksSource: -2.7,
  },
};

/** The best document is an answer when these add up to more than 0. */
export const CONFIDENCE: Weights<Grounds> = {
  words: {
    words: 5.4,
    coverage: 0.7,
    name: 3.6,
    best: 0.4,
    heading: 1.1,
    quoted: 3.9,
    whole: 1.4,
    verbatim: 4.5,
    neighbours: 3.2,
    everyday: 2.5,
    isRow: 1.1,
    unknown: -6.6,
    strange: -0.5,
    untaught: -1.3,
    always: -6.3,
  },
  code: { shape: 0.5, filled: 5.8, name: 3.9, unknown: -0.2, strange: -0.2, untaught: -7.4, always: 1.9 },
};
