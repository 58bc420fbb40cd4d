import type { Tokens } from '../catalog/tokens.ts';
import { fill, type Substitution, substitute } from '../substitute/substitute.ts';
import { highlight } from './highlight.ts';
import { type DocumentKind, linesIn } from './index-format.ts';
import type { PairIndex } from './pair-index.ts';
import type { PairPhrase } from './pair-phrases.ts';
import type { Query } from './read-query.ts';
import { piecesOf, stem } from './words.ts';

const FOLDERS: Record<DocumentKind, string> = {
  card: 'idioms',
  example: 'examples',
  table: 'tables',
  row: 'tables',
  guide: 'guides',
  cause: 'causes',
};

const isLisp = (language: string): boolean => language === 'clojure' || language === 'common-lisp';

export interface Hit {
  kind: DocumentKind;
  /** A card's, table's, guide's or cause's id; `TABLE#ROW` for a row. */
  id: string;
  title: string;
  /** Relative to the site's root. */
  path: string;
  /** The title of a row's table. */
  within?: string;
  /** The card has no code in the reader's source language. */
  targetOnly: boolean;
  /** The first few APIs that it teaches on each side. */
  names: { source: string[]; target: string[] };
  /** The card's phrase that suits the query best, in the query's own names if that is a line of code. */
  phrase?: { label: string; source?: Tokens; target: Tokens };
  /** One line on where the two sides differ, or on the card's trap. */
  warning?: string;
}

/** A phrase in the words of a pasted line, and how well it accounts for that line. */
export function filledIn(
  phrase: PairPhrase,
  { line }: Query,
  index: PairIndex,
): (Substitution & { worth: number }) | undefined {
  const { source } = phrase;
  const filled = line && source ? substitute(line, { ...phrase, source }, index.files.pair) : undefined;
  if (!filled) return undefined;
  const { span, size, isWhole } = filled.match;
  return { ...filled, worth: span * (size / (size + 2)) * (isWhole ? 1 : 0.7) };
}

/** The phrase that the line holds, or else the one with most of the query's words. The plain form comes first. */
function bestPhrase(
  phrases: PairPhrase[],
  query: Query,
  index: PairIndex,
): Pick<Hit, 'phrase'> & Partial<Pick<PairPhrase, 'differences'>> {
  const rated = phrases.map((phrase) => {
    const filled = filledIn(phrase, query, index);
    const words =
      phrases.length > 1 ? piecesOf(`${phrase.label} ${phrase.source?.code ?? ''} ${phrase.target.code}`) : [];
    const held = new Set(words.map(({ whole }) => stem(whole)));
    const asked = query.wants.map(
      ({ terms, importance }) =>
        importance * Math.max(0, ...[...terms].map(([term, worth]) => (held.has(term) ? worth : 0))),
    );
    return {
      phrase,
      filled,
      rating: (filled ? 100 * filled.worth : 0) + asked.reduce((sum, worth) => sum + (worth > 0.5 ? worth : 0), 0),
    };
  });
  const [best] = rated.sort((a, b) => b.rating - a.rating);
  if (!best) return {};
  const { label, source, target, differences } = best.phrase;
  const { from, to } = index.files.pair;
  const sourceCode = best.filled?.source ?? (source && fill(source, [], from));
  return {
    differences,
    phrase: {
      label,
      source: sourceCode && highlight(sourceCode, isLisp(from)),
      target: highlight(best.filled?.target ?? fill(target, [], to), isLisp(to)),
    },
  };
}

function warningOf(position: number, differences: PairPhrase['differences'], index: PairIndex): string | undefined {
  const [first, ...others] = differences;
  if (first)
    return `Differs when ${first.when}${others.length > 0 ? `, and in ${others.length} more ${others.length > 1 ? 'ways' : 'way'}` : ''}.`;
  const trap = index.trapAt(position);
  if (!trap) return undefined;
  const cause = index.shared.documents[trap[1] ?? -1]?.[2];
  return cause ? `Trap: ${cause}.` : 'The obvious translation is a trap.';
}

export function hitAt(position: number, query: Query, index: PairIndex): Hit {
  const [kind = 'card', id = '', title = '', , , , within] = index.shared.documents[position] ?? [];
  const table = index.shared.documents[within ?? -1];
  const targetOnly = (kind === 'card' || kind === 'example') && index.lacksSource[position] === true;
  const { phrase, differences = [] } = bestPhrase(index.phrasesAt(position), query, index);
  // Those after an empty line are only for finding it.
  const taught = (side: 'source' | 'target'): string[] =>
    linesIn(`\n${index.files[side].names[position]}`.split('\n\n')[0]?.slice(1)).slice(0, 3);
  return {
    kind,
    id: table ? `${table[1]}#${id}` : id,
    title,
    path: `${FOLDERS[kind]}/${table ? `${table[1]}/#${id}` : `${id}/`}`,
    within: table?.[2],
    targetOnly,
    names: { source: targetOnly ? [] : taught('source'), target: taught('target') },
    phrase,
    warning: warningOf(position, differences, index),
  };
}
