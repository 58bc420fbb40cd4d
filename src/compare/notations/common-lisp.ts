import { asSequence, type Build, keyless } from '../builds.ts';
import type { Cursor } from '../cursor.ts';
import { delimitedNotation } from '../delimited.ts';
import { type Literal, literalReader } from '../literals.ts';
import { readComplex, textScalar } from '../notation.ts';
import type { Entries, Scalar, Span, Value } from '../value.ts';

const NAMED_CHARACTERS: Record<string, string> = { Space: ' ', Newline: '\n', Tab: '\t', Return: '\r' };
const constantOrNumber = literalReader(
  { T: 'true', NIL: 'null' },
  { exponent: /^\d\.(?:0|\d*[1-9])e-?[1-9]\d*$/, plain: [-3, 7] },
);
// A double is marked by a `d` where its exponent's `e` would be: `1.5d0`, `1.0d-5`.
const literal = (word: string): Literal | undefined =>
  constantOrNumber(word.replace(/^(-?\d+\.\d+)d(-?\d+)$/, '$1e$2').replace(/e0$/, ''));

/** The reader turns names to upper case, so a symbol may have been written either way. A string never is. */
function symbol(printed: Scalar): Scalar {
  const named: Scalar = { ...printed, type: 'symbol' };
  return { ...named, aliases: [{ ...named, text: printed.text.toLowerCase() }] };
}

function nil(span: Span): Scalar {
  const constant = (value: string): Scalar => ({
    kind: 'scalar',
    text: 'NIL',
    known: 'literal',
    literal: value,
    ...span,
  });
  const empties: Value[] = [
    { kind: 'sequence', items: [], ...span },
    { kind: 'map', entries: [], ...span },
  ];
  return { ...constant('null'), aliases: [constant('false'), ...empties] };
}

function readAtom(cursor: Cursor): Value | undefined {
  const start = cursor.position;
  const string = cursor.take(/"(?:[^"\\]|\\.)*"/sy);
  if (string) return textScalar(string.slice(1, -1).replace(/\\(.)/gs, '$1'), start, cursor);
  const character = cursor.take(/#\\(?:Space|Newline|Tab|Return|.)(?![^\s)])/uy)?.slice(2);
  if (character) return textScalar(NAMED_CHARACTERS[character] ?? character, start, cursor);
  const keyword = cursor.take(/:[^\s()"|,;]+/y);
  if (keyword) return symbol(textScalar(keyword.slice(1), start, cursor));
  return cursor.take(/NIL(?![^\s),;])/y) ? nil({ start, end: cursor.position }) : undefined;
}

/** Outside a list, a bare word in capitals is more likely a string that `~a` printed, so it keeps its case. */
function itemsOf(members: Parameters<Build>[0]): Value[] {
  const isSymbol = (item: Scalar): boolean => item.known === 'neither' && !item.literal && !/\p{Ll}/u.test(item.text);
  return (keyless(members) ?? []).map((item) => (item.kind === 'scalar' && isSymbol(item) ? symbol(item) : item));
}

const isDot = (item: Value | undefined): boolean =>
  item?.kind === 'scalar' && item.known === 'neither' && item.text === '.';

const dottedPairs = new WeakSet<Value>();

function propertiesOf(items: Value[]): [Value, Value][] | undefined {
  const entries = items.flatMap((key, index): [Value, Value][] => {
    const value = items[index + 1];
    const isKeyword = key.kind === 'scalar' && key.known === 'text' && key.aliases;
    return index % 2 === 0 && isKeyword && value ? [[key, value]] : [];
  });
  return entries.length * 2 === items.length ? entries : undefined;
}

/** `(A 1 2)` in an association list is `(A . (1 2))`, and `(A)` is `(A . NIL)`. */
function associationsOf(items: Value[]): [Value, Value][] | undefined {
  const entries = items.flatMap((item): [Value, Value][] => {
    const [key, ...rest] = item.kind === 'sequence' ? item.items : [];
    if (!key) return [];
    const span = { start: key.end, end: item.end };
    if (!rest[0]) return [[key, nil(span)]];
    return [[key, dottedPairs.has(item) ? rest[0] : listOf(rest, span)]];
  });
  return entries.length === items.length ? entries : undefined;
}

function listOf(items: Value[], span: Span): Value {
  return {
    kind: 'sequence',
    items,
    // Worked out on demand: each tail has a reading of its own, and most are never asked for.
    get reading(): Entries | undefined {
      const entries = propertiesOf(items) ?? associationsOf(items);
      return entries && { kind: 'map', entries, ...span };
    },
    ...span,
  };
}

const asLispList: Build = (members, span) => {
  const items = itemsOf(members);
  const [car, dot, cdr] = items;
  if (!car || !cdr || !isDot(dot) || items.length !== 3) return listOf(items, span);
  const pair: Value = { kind: 'sequence', items: [car, cdr], ...span };
  dottedPairs.add(pair);
  return pair;
};

const asVector: Build = (members, span, opening) =>
  asSequence(
    itemsOf(members).map((value) => ({ value })),
    span,
    opening,
  );

const asStructure: Build = (members, span) => {
  const [name, ...slots] = itemsOf(members);
  const entries = propertiesOf(slots);
  if (name?.kind !== 'scalar' || !entries) return undefined;
  const fields = entries.map(([key]) => (key.kind === 'scalar' ? key.text : ''));
  return { kind: 'record', name: name.text, fields, items: entries.map(([, value]) => value), ...span };
};

const parentheses = { close: ')', separator: /\s+/y };

/** As `~s` and `prin1` print. */
export const commonLisp = delimitedNotation({
  strings: 'either',
  literal,
  cutShort: /(?<= )(?:\.\.\.|#)(?=\))/g,
  calls: { quotes: '~s', type: '(type-of x)', whole: '~s, with *print-length* and *print-level* set to nil' },
  atom: (cursor) => readAtom(cursor) ?? readComplex(cursor, /#C\((-?[\d.]+) (-?[\d.]+)\)/y),
  forms: [
    { open: '(', ...parentheses, build: asLispList },
    { open: /#(?:\dA)?\(/y, ...parentheses, build: asVector },
    { open: '#S(', ...parentheses, build: asStructure },
  ],
});
