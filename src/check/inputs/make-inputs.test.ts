import { expect, it } from 'vitest';
import { encodeAll } from '../encoding.ts';
import { showValue } from '../notation.ts';
import { parseType } from '../parse-type.ts';
import { shrink } from '../shrink.ts';
import { accepts } from '../type.ts';
import { lengthOf, text } from '../value.ts';
import { makeInputs } from './make-inputs.ts';

const SEEDS = [1, 2, 3];
const inputsOf = (types, seed, hints) => makeInputs(types.map(parseType), 300, seed, hints);
const shown = (args) => args.map((value) => showValue(value, 'python')).join(', ');

it.each([
  'map[str, list[int(0..900)](1..3)]',
  'sorted[str]',
  "set[tuple[float(0..1), 'a' | 'b']]",
  'list[Person{name: str(2..5), age: int?}]',
  'str(/[a-f]{2}-\\d+/)',
  'bytes(4..4)',
])('makes 300 different values of %s', (type) => {
  const inputs = inputsOf([type], 1);
  expect(new Set(inputs.map(encodeAll)).size).toBe(300);
  expect(inputs.filter(([value]) => !accepts(parseType(type), value))).toEqual([]);
});

it('says where a type is miswritten', () => {
  expect(() => parseType('list[string]')).toThrow('expected a type at `string`');
  expect(() => parseType('map[str]')).toThrow('a key type and a value type');
});

it('replays a seed, and counts no input twice', () => {
  expect(inputsOf(['str', 'int'], 7)).toEqual(inputsOf(['str', 'int'], 7));
  expect(inputsOf(['str', 'int'], 7)).not.toEqual(inputsOf(['str', 'int'], 8));
  expect(inputsOf(['bool', 'bool'], 7)).toHaveLength(4);
});

it.each(SEEDS)('always has the edges, with seed %i', (seed) => {
  expect(inputsOf(['float'], seed).map(shown)).toEqual(expect.arrayContaining(['0.0', '-1.0', '2.5', '2.675']));
  expect(inputsOf(['str'], seed).map(shown)).toEqual(expect.arrayContaining(["''", "'ß'", "'😀'", "'\\u00a0'"]));
  const sizes = inputsOf(['map[str, int]'], seed).map(([value]) => lengthOf(value));
  expect([Math.min(...sizes), Math.max(...sizes)]).toEqual([0, 40]);
});

it.each(SEEDS)("lists a source's constant and its neighbours inside a record, with seed %i", (seed) => {
  const weights = inputsOf(['Parcel{express: bool, grams: int}'], seed, { numbers: [4750] }).map(
    ([parcel]) => parcel.fields[1][1].value,
  );
  expect(weights).toEqual(expect.arrayContaining([4749n, 4750n, 4751n]));
});

it.each(SEEDS)('often looks up a key that is there, and often one that is not, with seed %i', (seed) => {
  const hits = inputsOf(['map[str, int]', 'str'], seed).filter(([d, key]) =>
    d.entries.some(([k]) => k.value === key.value),
  );
  expect(hits.length).toBeGreaterThan(50);
  expect(hits.length).toBeLessThan(250);
});

it('varies an example mostly within its form', () => {
  const dates = inputsOf(['str'], 1, { examples: [[text('2025-03-09')]] }).filter(([date]) =>
    /^\d{4}-\d\d-\d\d$/.test(date.value),
  );
  expect(dates.length).toBeGreaterThan(60);
});

it.each([
  [['int', 'int'], ([a, b]) => b.value > 0 && a.value < 0 && a.value % b.value !== 0n, '-1, 2'],
  [['list[str]'], ([xs]) => xs.items.some((item) => item.value.includes('😀')), "['😀']"],
  [['list[int(5..)](2..)'], () => true, /^\[\d, \d\]$/],
])('shrinks a difference on %j to a small one of the same types', async (names, differs, smallest) => {
  const start = { args: inputsOf(names, 1).findLast(differs) };
  const stillDiffer = (batch) => Promise.resolve(batch.filter(differs).map((args) => ({ args })));
  expect(shown((await shrink(names.map(parseType), start, stillDiffer, 60)).args)).toMatch(smallest);
});
