import type { Cursor } from './cursor.ts';
import type { Hint } from './hint.ts';
import { canonicalNumber, type Literal } from './literals.ts';
import type { Scalar, ScalarType, Value } from './value.ts';

/** How one language prints values. */
export interface Notation {
  /** Reads the collection, record, string or symbol at the cursor. Anything else leaves the cursor where it is. */
  read(cursor: Cursor, hint?: Hint): Value | undefined;
  literal(word: string): Literal | undefined;
  /** Whether strings inside a collection have quotes. `either` is for a language with a common call for each. */
  strings: 'quoted' | 'bare' | 'either';
  /** What the printing leaves in the place of the part that it does not show. The pattern is global. */
  cutShort?: RegExp;
  /** Calls that print what the usual printing hides. */
  calls?: Partial<Record<'quotes' | 'type' | 'fields' | 'whole', string>>;
}

/** The text that ends at the cursor, having begun at `start`. */
export function textScalar(text: string, start: number, cursor: Cursor, type?: ScalarType): Scalar {
  return { kind: 'scalar', text, known: 'text', type, start, end: cursor.position };
}

/** A value that is printed as its text, such as a date or a path, and that ends at the cursor. */
export function objectScalar(text: string, start: number, cursor: Cursor, type: ScalarType = 'object'): Scalar {
  return { kind: 'scalar', text, known: 'neither', type, start, end: cursor.position };
}

/** Unquoted text that ends at the cursor. `quotesStrings` says whether a string in its place would have had quotes. */
export function bareScalar(text: string, cursor: Cursor, notation: Notation, quotesStrings: boolean): Scalar {
  const literal = notation.literal(text);
  const known = quotesStrings && literal ? 'literal' : 'neither';
  return { kind: 'scalar', text, known, ...literal, start: cursor.position - text.length, end: cursor.position };
}

export const wrapped = (value: Value): Value => ({ ...value, wrappers: (value.wrappers ?? 0) + 1 });

/** Reads `Just 3` or `Some "a"`, a wrapper without brackets, as what it holds. */
export function readApplied(cursor: Cursor, wrapper: RegExp, notation: Notation): Value | undefined {
  if (!cursor.peek(wrapper)) return undefined;
  return cursor.attempt(() => {
    const start = cursor.position;
    cursor.take(wrapper);
    const inner = notation.read(cursor);
    const word = inner ? undefined : cursor.take(/-?\w+(?:\.\d+)?(?:e[+-]?\d+)?[a-zA-Z]*/y);
    const value = word ? bareScalar(word, cursor, notation, true) : inner;
    // "Just now" and "Some apples" are prose.
    if (word && !notation.literal(word) && !/^[A-Z]/.test(word)) return undefined;
    return value && { ...wrapped(value), start };
  });
}

/** Reads a complex number. The pattern's two groups are its real part, which may be missing, and its imaginary part. */
export function readComplex(cursor: Cursor, pattern: RegExp): Scalar | undefined {
  const start = cursor.position;
  const [printed, real = '0', imaginary = ''] = cursor.takeGroups(pattern) ?? [];
  if (printed === undefined) return undefined;
  const parts = [real, imaginary].map((part) => canonicalNumber(part.replace(/^\+/, '')) ?? part);
  return { kind: 'scalar', text: printed, known: 'neither', literal: parts.join(' '), start, end: cursor.position };
}

/** As Go and Ruby print a complex number. */
export const COMPLEX = /\((-?[\d.]+(?:e[+-]\d+)?)([+-][\d.]+(?:e[+-]\d+)?)i\)/y;
