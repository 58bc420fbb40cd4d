import fc from 'fast-check';
import { expect, it } from 'vitest';
import { languageIds } from '../catalog/languages.ts';
import { compareOutputs } from './compare-outputs.ts';
import { Cursor } from './cursor.ts';
import { firstDifference } from './first-difference.ts';
import { notationOf } from './notations.ts';
import { Partners } from './pair-up.ts';

const settings = { seed: 1914, numRuns: 1500 };

const quoted = (text) => `"${text}"`;
const single = (text) => `'${text}'`;
const bare = (text) => text;
const join = (open, separator, close) => (items) => open + items.join(separator) + close;
const pairs = (open, separator, close, pair) => (entries) =>
  open + entries.map(([k, v]) => pair(k, v)).join(separator) + close;
const brackets = join('[', ', ', ']');

/** How each language prints [true, false, null], a text, a list and a map. Written apart from the readers. */
const printers = {
  python: [['True', 'False', 'None'], single, brackets, pairs('{', ', ', '}', (k, v) => `${k}: ${v}`)],
  clojure: [['true', 'false', 'nil'], quoted, join('(', ' ', ')'), pairs('{', ', ', '}', (k, v) => `${k} ${v}`)],
  scala: [
    ['true', 'false', 'None'],
    bare,
    join('List(', ', ', ')'),
    pairs('Map(', ', ', ')', (k, v) => `${k} -> ${v}`),
  ],
  go: [['true', 'false', '<nil>'], bare, join('[', ' ', ']'), pairs('map[', ' ', ']', (k, v) => `${k}:${v}`)],
  ruby: [['true', 'false', 'nil'], quoted, brackets, pairs('{', ', ', '}', (k, v) => `${k} => ${v}`)],
  'common-lisp': [['T', 'NIL', 'NIL'], quoted, join('#(', '\n ', ')'), pairs('(', ' ', ')', (k, v) => `(${k} . ${v})`)],
  typescript: [
    ['true', 'false', 'null'],
    single,
    join('[ ', ',\n  ', ' ]'),
    pairs('Map(1) { ', ', ', ' }', (k, v) => `${k} => ${v}`),
  ],
  rust: [['true', 'false', 'None'], quoted, brackets, pairs('{', ', ', '}', (k, v) => `${k}: ${v}`)],
  elixir: [['true', 'false', 'nil'], quoted, brackets, pairs('%{', ', ', '}', (k, v) => `${k} => ${v}`)],
  erlang: [
    ['true', 'false', 'undefined'],
    (text) => `<<"${text}">>`,
    join('[', ',', ']'),
    pairs('#{', ',', '}', (k, v) => `${k} => ${v}`),
  ],
  haskell: [
    ['True', 'False', 'Nothing'],
    quoted,
    join('[', ',', ']'),
    pairs('fromList [', ',', ']', (k, v) => `(${k},${v})`),
  ],
  fsharp: [
    ['true', 'false', 'None'],
    quoted,
    join('[', '; ', ']'),
    pairs('map [', '; ', ']', (k, v) => `(${k}, ${v})`),
  ],
  java: [['true', 'false', 'null'], bare, brackets, pairs('{', ', ', '}', (k, v) => `${k}=${v}`)],
};

function print(value, language, backwards = false) {
  const [constants, text, list, map] = printers[language];
  const inner = (item) => print(item, language, backwards);
  if (typeof value === 'number') return `${value}`;
  if (typeof value === 'string') return text(value);
  if (Array.isArray(value)) return list(value.map(inner));
  if (!(value instanceof Map)) return constants[[true, false, null].indexOf(value)];
  const entries = [...value].map((entry) => entry.map(inner));
  return map(backwards ? entries.reverse() : entries);
}

const language = fc.constantFrom(...languageIds);
const word = fc.stringMatching(/^w[a-zé]{0,4}$/);
const number = fc.integer({ min: -99_999, max: 99_999 }).map((n) => n / 4);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(number, word, fc.constantFrom(true, false, null)),
    fc.array(tie('value'), { maxLength: 3 }),
    fc
      .uniqueArray(fc.tuple(word, tie('value')), { minLength: 1, maxLength: 3, selector: ([key]) => key })
      .map((entries) => new Map(entries)),
  ),
}));

/** Puts a value somewhere inside a larger one. */
const surrounding = fc.array(fc.tuple(fc.boolean(), value), { maxLength: 3 }).map(
  (layers) => (core) =>
    layers.reduce(
      (inside, [isMap, other]) =>
        isMap
          ? new Map([
              ['k', inside],
              ['j', other],
            ])
          : [other, inside],
      core,
    ),
);

function same(a, left, b, right) {
  // Between two association lists, order counts.
  const backwards = left !== 'common-lisp' || right !== 'common-lisp';
  return compareOutputs({ language: left, text: print(a, left) }, { language: right, text: print(b, right, backwards) })
    .same;
}

it('agrees on one value in any two notations, whatever the order of its maps', () => {
  fc.assert(
    fc.property(value, language, language, (v, left, right) => same(v, left, v, right)),
    settings,
  );
});

it.each([
  ['number', number.map((n) => [n, n + 0.25])],
  ['sign', number.filter(Boolean).map((n) => [n, -n])],
  ['text', word.map((text) => [text, `${text}s`])],
  ['letter case', word.map((text) => [text, text.toUpperCase()])],
  ['truth', fc.constant([true, false])],
  [
    'order',
    number.map((n) => [
      [n, n + 1],
      [n + 1, n],
    ]),
  ],
  ['nesting', fc.tuple(number, number).map(([a, b]) => [[[a], b], [[a, b]]])],
  ['depth', number.map((n) => [n, [n]])],
  ['length', fc.tuple(number, value).map(([n, extra]) => [[n], [n, extra]])],
  ['key', word.map((key) => [new Map([[key, 1]]), new Map([[`${key}s`, 1]])])],
])('catches a changed %s', (_, change) => {
  const caught = ([a, b], around, left, right) => !same(around(a), left, around(b), right);
  fc.assert(fc.property(change, surrounding, language, language, caught), { ...settings, numRuns: 400 });
});

// Strings that hold the separators and brackets of the languages that print them bare.
const awkward = fc
  .array(fc.constantFrom('w', 'x y', ' ', ', ', ',', ':', ' -> ', '=', '(', ')', ']', '1', 'null'), { maxLength: 3 })
  .map((parts) => `w${parts.join('')}`);
const bareLanguage = fc.constantFrom('go', 'scala', 'java');

it.each([
  ['list', fc.array(fc.oneof(awkward, number, fc.array(awkward, { maxLength: 3 })), { maxLength: 4 })],
  [
    'map',
    fc.uniqueArray(fc.tuple(word, awkward), { minLength: 1, selector: ([key]) => key }).map((all) => new Map(all)),
  ],
])('finds the bare printing of a %s of any strings, and no other', (_, values) => {
  const found = (v, other) => same(v, 'python', v, other) && !same([v, 'wa'], 'python', [v, 'wb'], other);
  fc.assert(fc.property(values, bareLanguage, found), settings);
});

it('tries each member of a set of tuples against about one other, whatever their order', () => {
  const pairsOf = Array.from({ length: 2000 }, (_, n) => [n % 50, Math.floor(n / 50)]);
  const read = (id, text) => notationOf(id).read(new Cursor(text)).items;
  const partners = new Partners(read('python', `{${pairsOf.map(([a, b]) => `(${a}, ${b})`).join(', ')}}`));
  const wanted = read(
    'clojure',
    `#{${pairsOf
      .toReversed()
      .map(([a, b]) => `[${a} ${b}]`)
      .join(' ')}}`,
  );
  let tries = 0;
  for (const item of wanted) partners.take(item, (other) => ++tries && !firstDifference(item, other, []));
  expect([partners.free.size, tries]).toEqual([0, 2000]);
});

const pieces = [
  '[',
  ']',
  '(',
  ')',
  '{',
  '}',
  '#{',
  '%{',
  'map[',
  'Some(',
  'Just ',
  'P(',
  'fromList [',
  '"',
  "'",
  '\\',
  ':',
  '=',
  ' => ',
  ' . ',
  ', ',
  ' ',
  '\n',
  'a',
  'A',
  '1',
  '1.0',
  'NIL',
  'nil',
  'None',
  '""',
  '😀',
];
const debris = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => parts.join(''));

it('gives one verdict from either side on any text, and never throws', () => {
  const symmetric = (shared, a, b, left, right) => {
    const [x, y] = [
      { language: left, text: shared + a },
      { language: right, text: shared + b },
    ];
    return compareOutputs(x, y).same === compareOutputs(y, x).same && compareOutputs(x, { ...y, text: x.text }).same;
  };
  const tail = fc.array(fc.constantFrom(...pieces), { maxLength: 2 }).map((parts) => parts.join(''));
  fc.assert(fc.property(debris, tail, tail, language, language, symmetric), { ...settings, numRuns: 20_000 });
});

it.each(languageIds)('reads unclosed brackets in %s with work in proportion to their length', (id) => {
  // oxlint-disable-next-line typescript/unbound-method
  const { peek } = Cursor.prototype;
  let peeks = 0;
  Cursor.prototype.peek = function (expected) {
    peeks++;
    return peek.call(this, expected);
  };
  try {
    const text = '[a(a{a'.repeat(700);
    expect(compareOutputs({ language: id, text: `${text} 1` }, { language: id, text: `${text} 2` }).same).toBe(false);
    expect(peeks).toBeLessThan(text.length * 1000);
  } finally {
    Cursor.prototype.peek = peek;
  }
});

// At two steps for each level, these would never end.
it.each([
  ['clojure', '#{', '}'],
  ['common-lisp', '(:A ', ')'],
  ['common-lisp', '((A ', '))'],
  ['elixir', '[a: {b, ', '}]'],
  ['haskell', 'fromList [(1,', ')]'],
])('finds a difference deep inside %s %s', (id, open, close) => {
  const nested = (core) => ({ language: id, text: open.repeat(48) + core + close.repeat(48) });
  expect(compareOutputs(nested('1'), nested('2')).same).toBe(false);
  expect(compareOutputs(nested('1'), nested('1.0')).same).toBe(true);
});
