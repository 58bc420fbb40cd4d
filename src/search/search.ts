import { languageEntries, type Pair } from '../catalog/languages.ts';
import { nearestPairs } from '../catalog/outline.ts';
import {
  type DocumentKind,
  type LanguageIndex,
  languageIndexPath,
  linesIn,
  NAMES_ELSEWHERE_PATH,
  type NamesElsewhere,
  SHARED_INDEX_PATH,
  type SharedIndex,
} from './index-format.ts';
import { MAX_QUERY_LENGTH, pairNamedIn } from './named-pair.ts';
import { isInReach, PairIndex } from './pair-index.ts';
import { type Ranked, rank } from './rank.ts';
import { readQuery } from './read-query.ts';
import { plainName, shorterNames } from './words.ts';

const MAX_HITS = 20;
const MAX_NEAREST = 5;
/** Below this coverage, the best hit is offered only as the nearest. */
const GOOD_COVERAGE = 0.45;
/** Below this score, the best hit only mentions the query, which may be a name from another language. */
const FIRM_SCORE = 0.5;
/** A hit that scores less than this share of the best is noise. */
const WORTH_SHOWING = 0.22;

export interface Hit {
  kind: DocumentKind;
  /** A card's, table's or guide's id; `TABLE#ROW` for a row. */
  id: string;
  title: string;
  /** Relative to the site's root. */
  path: string;
  /** The title of a row's table. */
  within?: string;
}

export interface Answer {
  /** The pair that was searched, which language names in the query may have chosen. */
  pair: Pair;
  pairWasNamed: boolean;
  /** The query without those names, and no longer than the limit. */
  query: string;
  wasCut: boolean;
  hits: Hit[];
  /** False when the hits are only the nearest things. */
  confident: boolean;
  corrections: [typed: string, read: string][];
  /** The stems and operators to highlight. */
  terms: string[];
  /** Another pair that has a better answer. */
  elsewhere?: Pair;
}

export type Search = (query: string, pair: Pair) => Promise<Answer>;

/** `readData` gives a JSON file by its path under the site's root. */
export function createSearch(readData: <Data>(path: string) => Promise<Data>): Search {
  const indexes = new Map<string, Promise<PairIndex>>();

  async function load(pair: Pair): Promise<PairIndex> {
    const [shared, source, target] = await Promise.all([
      readData<SharedIndex>(SHARED_INDEX_PATH),
      readData<LanguageIndex>(languageIndexPath(pair.from)),
      readData<LanguageIndex>(languageIndexPath(pair.to)),
    ]);
    return new PairIndex(pair, shared, source, target);
  }

  let owners: Promise<Map<string, Pair['from']>> | undefined;
  async function pairThatNames(query: string, pair: Pair): Promise<Pair | undefined> {
    owners ??= readData<NamesElsewhere>(NAMES_ELSEWHERE_PATH).then((byLanguage) => {
      const entries = languageEntries(byLanguage).flatMap(([language, names]) =>
        linesIn(names).flatMap((name) =>
          [name, ...shorterNames(name)].map((spelling) => [spelling, language] as const),
        ),
      );
      return new Map(entries.reverse());
    });
    const owner = (await owners).get(plainName(query));
    return owner && owner !== pair.from && owner !== pair.to ? { from: owner, to: pair.to } : undefined;
  }

  return async (typed, chosen) => {
    const { pair, named, rest } = pairNamedIn(typed, chosen);
    const key = `${pair.from} ${pair.to}`;
    const loading = indexes.get(key) ?? load(pair);
    indexes.set(key, loading);
    const index = await loading;

    const query = readQuery(rest, index);
    const ranked = rank(query, index);
    const here = ranked.filter(({ position }) => index.inPair[position]);
    const [best] = here;
    const confident = (best?.coverage ?? 0) >= GOOD_COVERAGE;
    const hits = here
      .filter(({ score }) => score >= (best?.score ?? 0) * WORTH_SHOWING)
      .slice(0, confident ? MAX_HITS : MAX_NEAREST)
      .flatMap(({ position }) => hitAt(position, index));
    const isShaky = (best?.score ?? 0) < FIRM_SCORE || query.corrections.length > 0 || /^\w+#\w+$/.test(rest);
    const mayBeForeign = !confident || (isShaky && query.names.size === 0);
    const byName = mayBeForeign && rest ? await pairThatNames(rest, pair) : undefined;
    return {
      pair,
      pairWasNamed: named,
      query: rest,
      wasCut: typed.length > MAX_QUERY_LENGTH,
      hits,
      confident,
      corrections: query.corrections,
      terms: query.wants.flatMap(({ terms }) => [...terms].filter(([, worth]) => worth > 0.7).map(([term]) => term)),
      elsewhere: byName ?? pairWithBetter(ranked[0], best, pair, index),
    };
  };
}

function hitAt(position: number, index: PairIndex): Hit[] {
  const document = index.shared.documents[position];
  if (!document) return [];
  const [kind, place, title, , , , within] = document;
  const table = index.shared.documents[within ?? -1];
  const path = (table?.[1] ?? '') + place;
  return [{ kind, id: path.replace(/^\w+\/|\//g, ''), title, path, within: table?.[2] }];
}

function pairWithBetter(
  top: Ranked | undefined,
  best: Ranked | undefined,
  pair: Pair,
  index: PairIndex,
): Pair | undefined {
  const bestIsCard = index.shared.documents[best?.position ?? -1]?.[0] === 'card';
  const margin = bestIsCard ? 1.4 : 1;
  if (!top || top.coverage < GOOD_COVERAGE || top.score <= margin * (best?.score ?? 0)) return undefined;
  const reach = index.shared.reaches[index.shared.documents[top.position]?.[5] ?? 0] ?? {};
  return nearestPairs(pair, (other) => isInReach(reach, other))[0];
}
