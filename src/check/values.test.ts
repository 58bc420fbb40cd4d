import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { agree, sameValue } from './agree.ts';
import { meets } from './conditions.ts';
import { decodeAll, encode } from './encoding.ts';
import { showValue } from './notation.ts';
import { bool, float, int, NULL, text } from './value.ts';

const list = (...items) => ({ kind: 'list', items });
const set = (...items) => ({ kind: 'set', items });
const tuple = (...items) => ({ kind: 'tuple', items });
const map = (...entries) => ({ kind: 'map', entries });
const some = (value) => ({ kind: 'some', value });
const record = (...fields) => ({ kind: 'record', name: 'Item', fields });
const keyword = (name) => ({ kind: 'member', type: '', name, raw: NULL });
const goResults = (...items) => ({ kind: 'tuple', items, flagged: true });
const returned = (value, changed) => ({ kind: 'returned', value, changed });
const failed = (message) => ({ kind: 'failed', message });
const [one, two] = [int(1), int(2)];

const { value: anyValue } = fc.letrec((tie) => ({
  value: fc.oneof(
    { depthSize: 'small' },
    fc.constantFrom(NULL, text('\ud83d'), text('a b\n')),
    fc.boolean().map(bool),
    fc.bigInt().map(int),
    fc.double().map(float),
    fc.string({ unit: 'binary' }).map(text),
    fc.uint8Array().map((bytes) => ({ kind: 'bytes', value: [...bytes] })),
    tie('value').map(some),
    fc.record({ kind: fc.constantFrom('list', 'set', 'tuple'), items: fc.array(tie('value'), { maxLength: 3 }) }),
    fc.array(fc.tuple(tie('value'), tie('value')), { maxLength: 3 }).map((entries) => map(...entries)),
    tie('value').map((field) => record(['unit_price', field])),
  ),
}));

it("writes JavaScript's undefined as itself, and lets it agree with null", () => {
  const [missing] = decodeAll('nu');
  expect(showValue(list(missing, NULL), 'typescript')).toBe('[undefined, null]');
  expect(showValue(missing, 'python')).toBe('None');
  expect(sameValue(NULL, missing)).toBe(true);
});

it('loses nothing of a value on its way to a driver and back', () => {
  fc.assert(
    fc.property(anyValue, (value) => {
      expect(decodeAll(encode(value))).toEqual([value]);
      expect(sameValue(value, decodeAll(encode(value))[0])).toBe(true);
    }),
    { seed: 1 },
  );
});

it('tells bytes that are not UTF-8 from text, and shows them', () => {
  const [halfOfAnAccent] = decodeAll('s61.1100c3');
  expect(showValue(halfOfAnAccent, 'go')).toBe('"a\\xc3"');
  expect(sameValue(text('a\udcc3'), halfOfAnAccent)).toBe(false);
});

describe('what agrees', () => {
  it.each([
    ['a tuple and a vector', tuple(one, two), list(one, two)],
    ['sets in any order', set(one, two), set(two, one)],
    ['maps in any order', map([one, one], [two, two]), map([two, two], [one, one])],
    ['a record and a map of keywords', record(['unit_price', one]), map([keyword('unit-price'), one])],
    ['a value and its option', one, some(one)],
    ['an integer and the same float', one, float(1)],
    ['decimals of different scales', { kind: 'exact', text: '1.50' }, { kind: 'exact', text: '3/2' }],
    ["an empty list and Go's nil slice", list(), decodeAll('L0')[0]],
    ["none and Go's (0, false)", NULL, goResults(int(0), bool(false))],
    ["a value and Go's (1, true)", one, goResults(one, bool(true))],
    ["a pair and Go's (1, false)", tuple(one, bool(false)), goResults(one, bool(false))],
    ["a set and Go's map of booleans", set(one), map([one, bool(true)], [two, bool(false)])],
    ['a character and a rune', text('é'), decodeAll('c233')[0]],
  ])('accepts %s', (_, original, port) => expect(sameValue(original, port)).toBe(true));

  it.each([
    ['text and a number', text('1'), one],
    ['a boolean and a number', bool(true), one],
    ['none and an option of none', NULL, some(NULL)],
    ['none and an empty list', NULL, list()],
    ['lists in different orders', list(one, two), list(two, one)],
    ['a list and a set that lost its order', list(one, two), set(two, one)],
    ['a set and a list with a repeat', set(one), list(one, one)],
    ['the two zeros', float(0), float(-0)],
    ['floats that differ in the last digit', float(0.3), float(0.1 + 0.2)],
    ['a float and a ratio', float(3.5), { kind: 'exact', text: '7/2' }],
    ['integers that one float would stand for', int(2n ** 53n + 1n), float(2 ** 53)],
    ['keys of different types', map([text('1'), one]), map([one, one])],
    ["zero and Go's (0, false)", int(0), goResults(int(0), bool(false))],
    ['objects that cannot be looked into', { kind: 'opaque', text: '<A>' }, { kind: 'opaque', text: '<A>' }],
  ])('refuses %s', (_, original, port) => expect(sameValue(original, port)).toBe(false));

  it('accepts any failure for any other, but not a crash or a value', () => {
    const against = (port) => agree({ args: [], original: failed('KeyError'), port, watched: [] });
    expect([failed('panic'), { kind: 'crashed', message: '' }, returned(NULL)].map(against)).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('compares the watched arguments after the call', () => {
    const call = { args: [list(two, one)], original: returned(one), port: returned(one, [list(one, two)]) };
    expect([agree({ ...call, watched: [0] }), agree({ ...call, watched: [] })]).toEqual([false, true]);
  });
});

describe('conditions', () => {
  it.each([
    ['negative', [list(one, int(-1))], [list(one, int(0))]],
    ['half', [float(2.675)], [float(2.67)]],
    ['uneven', [list(list(one), list())], [list(list(one), list(two))]],
    ['uneven', [list(one), list()], [list(one), list(two)]],
    ['out-of-range', [list(one), one], [list(one), int(0)]],
    ['out-of-range', [list(one), int(0), two], [list(one), int(0), one]],
    ['missing', [map([one, two]), two], [map([one, two]), one]],
    ['ties', [list(record(['age', one]), record(['age', one]))], [list(one, two)]],
    [{ text: '[\\u{10000}-\\u{10FFFF}]' }, [list(text('😀'))], [text('é')]],
    [{ all: ['negative', { above: 10 }] }, [int(-10)], [int(-9)]],
  ])('%j holds for one input and not the other', (condition, yes, no) => {
    expect([meets(condition, yes), meets(condition, no)]).toEqual([true, false]);
  });

  it.each([
    ['other-order', list(one, two), list(two, one), list(two, two)],
    ['last-digits', float(0.3), float(0.1 + 0.2), float(0.31)],
  ])('%s excuses only its own kind of difference', (condition, original, excused, wrong) => {
    const holds = (port) =>
      meets(condition, [], { args: [], original: returned(original), port: returned(port), watched: [] });
    expect([excused, wrong, original].map(holds)).toEqual([true, false, false]);
  });
});
