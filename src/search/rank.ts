import type { DocumentKind } from './index-format.ts';
import type { PairIndex, Wording } from './pair-index.ts';
import type { Query, Want } from './read-query.ts';

/** What each kind of evidence adds to a score. Each is between 0 and about 1 before this. */
const WEIGHT = { words: 1, phrase: 1, name: 0.9, shape: 1.6, wordsInCode: 0.55, otherLibrary: 0.5 };
const BY_KIND: Record<DocumentKind, number> = { card: 1, example: 0.9, guide: 0.92, table: 0.9, row: 0.72 };
const BY_TIER = [1, 1.14, 1, 0.92];
/** How many of the best documents have their phrases read. */
const SHORTLIST = 40;
const UNKNOWN_RARITY = 3.5;

export interface Ranked {
  position: number;
  score: number;
  /** How much of the query the document accounts for, from 0 to 1. */
  coverage: number;
}

interface Overlap {
  terms: string[];
  said: number;
  held: number;
}

const rarities = new WeakMap<object, number>();

function rarityOf(term: string, index: PairIndex): number {
  const postings = index.postings(term);
  if (!postings) return UNKNOWN_RARITY;
  let rarity = rarities.get(postings);
  if (rarity === undefined) {
    let uses = 0;
    for (const weight of postings.values()) uses += weight;
    rarity = Math.log(1 + index.inPair.length / 3 / (uses + 2));
    rarities.set(postings, rarity);
  }
  return rarity;
}

/** Good enough for the many terms of a shortlist's phrases, and needs no search. */
const roughRarity = (term: string, index: PairIndex): number =>
  Math.log(1 + index.inPair.length / 3 / ((index.occurrences.get(term) ?? 0) / 2 + 2));

/** A word is as common as its nearest stand-ins make it: "array" is rare here, but it means "list". */
function weightOf(want: Want, index: PairIndex): number {
  const [first, ...others] = [...want.terms.keys()].map((term) => rarityOf(term, index));
  return want.importance * (first === undefined ? UNKNOWN_RARITY : 0.65 * first + 0.35 * Math.min(first, ...others));
}

/** How much of the query a phrase holds, from 0 to 1, and the rarity of the terms that it holds. */
function overlap({ terms, weight }: Wording, query: Query, shares: number[], index: PairIndex): Overlap {
  let [asked, said, last, inOrder] = [0, 0, -1, true];
  const used = new Set<number>();
  for (const term of terms) {
    let [best, worth] = [-1, 0];
    query.wants.forEach((want, at) => {
      const offered = used.has(at) ? 0 : (want.terms.get(term) ?? 0);
      if (offered > worth) [best, worth] = [at, offered];
    });
    if (best < 0) continue;
    used.add(best);
    asked += worth * (shares[best] ?? 0);
    said += worth * roughRarity(term, index);
    inOrder &&= best > last;
    last = best;
  }
  const order = inOrder ? 1 : query.isOrdered ? 0.6 : 0.93;
  return { terms, said, held: asked * order * Math.sqrt(weight) };
}

/** How nearly a document's two best phrases say the same as the query, with nothing left over on either side. */
function phraseFit(position: number, query: Query, shares: number[], index: PairIndex): number {
  const overlaps = index.phrasesOf(position).map((phrase) => overlap(phrase, query, shares, index));
  let [first, second] = [0, 0];
  for (const { terms, said, held } of overlaps.sort((a, b) => b.held - a.held)) {
    // What is left over only lowers a fit.
    if (held <= second) break;
    const fit = held * Math.sqrt(said / terms.reduce((sum, term) => sum + roughRarity(term, index), 0));
    [first, second] = [Math.max(first, fit), Math.max(second, Math.min(first, fit))];
  }
  return first + 0.25 * second;
}

/** `os.remove(path)` has the shape of `items.remove(x)`, which counts for less on a card that says nothing of `os`. */
function shapeEvidence(shape: string[], library: string | undefined, index: PairIndex): [number, number][] {
  const knowing = library === undefined ? undefined : index.postings(library);
  return [...index.shapes.similarity(shape)].map(([position, likeness]) => [
    position,
    knowing && !knowing.has(position) ? likeness * WEIGHT.otherLibrary : likeness,
  ]);
}

/** The documents that answer a query, best first, whether or not the pair has them. */
export function rank(query: Query, index: PairIndex): Ranked[] {
  const weights = query.wants.map((want) => weightOf(want, index));
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const shares = weights.map((weight) => weight / total);
  const found = new Map<number, Ranked>();
  const entry = (position: number): Ranked => {
    const known = found.get(position) ?? { position, score: 0, coverage: 0 };
    found.set(position, known);
    return known;
  };

  for (const [at, want] of query.wants.entries()) {
    const best = new Map<number, number>();
    for (const [term, worth] of want.terms) {
      for (const [position, weight] of index.postings(term) ?? []) {
        best.set(position, Math.max(best.get(position) ?? 0, worth * weight));
      }
    }
    const share = shares[at] ?? 0;
    for (const [position, weight] of best) {
      const ranked = entry(position);
      ranked.score += share * weight * (query.shape ? WEIGHT.wordsInCode : WEIGHT.words);
      ranked.coverage += share * Math.min(1, 0.4 + weight);
    }
  }
  for (const ranked of found.values()) ranked.score *= 0.4 + 0.6 * ranked.coverage;

  const credit = (evidence: Iterable<[number, number]>, weight: number, certainty: number): void => {
    for (const [position, strength] of evidence) {
      const ranked = entry(position);
      ranked.score += weight * strength;
      ranked.coverage = Math.max(ranked.coverage, Math.min(1, certainty * strength));
    }
  };
  for (const [name, share] of query.names) credit(index.teaching(name), WEIGHT.name * share, 1.3 * share);
  if (query.shape) credit(shapeEvidence(query.shape, query.library, index), WEIGHT.shape, 1.2);

  const prior = (position: number): number => {
    const [kind = 'card', , , , tier = 2] = index.shared.documents[position] ?? [];
    return BY_KIND[kind] * (BY_TIER[tier] ?? 1);
  };
  const byScore = (a: Ranked, b: Ranked): number => b.score - a.score || a.position - b.position;
  const all = [...found.values()];
  for (const ranked of all) ranked.score *= prior(ranked.position);
  all.sort(byScore);
  const shortlist = [
    ...all.filter(({ position }) => index.inPair[position]).slice(0, SHORTLIST),
    ...all.filter(({ position }) => !index.inPair[position]).slice(0, 3),
  ];
  for (const ranked of query.shape ? [] : shortlist) {
    ranked.score += WEIGHT.phrase * phraseFit(ranked.position, query, shares, index) * prior(ranked.position);
  }
  return shortlist.sort(byScore);
}
