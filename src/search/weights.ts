// What each kind of evidence counts for. The numbers were fitted by logistic regression to the tuning queries in
// `bench/data/`, as docs/search.md describes, and then rounded.
import type { Grounds } from './confidence.ts';
import type { Evidence } from './rank.ts';

/** For a query of words, and for a line of code. */
type Weights<Kinds> = Record<'words' | 'code', Partial<Record<keyof Kinds, number>>>;

/** These order the documents. */
export const RANKING: Weights<Evidence> = {
  words: {
    words: 3.5,
    coverage: 4.3,
    name: 3,
    mainName: 2.6,
    callee: 3.3,
    best: 4.3,
    second: 3.8,
    heading: 1.4,
    quoted: 3.3,
    neighbours: 1.5,
    verbatim: 3.5,
    direction: 2.7,
    everyday: 1.1,
    spread: 2.2,
    isRow: -2.6,
    isPage: -4.2,
    lacksSource: -1,
  },
  code: {
    coverage: 2.3,
    name: 2.2,
    shape: 8.7,
    hint: 6.5,
    second: 1.3,
    heading: 3.5,
    quoted: 2,
    filled: 3.4,
    whole: 3.2,
    everyday: 0.7,
    spread: 2.2,
    isRow: -0.8,
    lacksSource: -1.3,
  },
};

/** The best document is an answer when these add up to more than 0. */
export const CONFIDENCE: Weights<Grounds> = {
  words: {
    words: 5.2,
    coverage: 1.7,
    name: 3.3,
    heading: 0.7,
    quoted: 4.3,
    whole: 1.7,
    verbatim: 4.2,
    neighbours: 2.5,
    everyday: 2.3,
    isRow: 1.6,
    isPage: -1.7,
    unknown: -5.8,
    strange: -0.7,
    untaught: -1.1,
    always: -6.5,
  },
  code: { shape: 0.3, filled: 5.4, name: 3.8, untaught: -7.6, always: 2.3 },
};
