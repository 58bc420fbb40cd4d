import { encode, encodeAll } from './encoding.ts';
import { accepts, type Type } from './type.ts';
import { bool, childrenOf, float, int, lengthOf, NULL, text, type Value } from './value.ts';

/** Candidates tried together in one round. A round is one batch of calls, so few large rounds beat many small ones. */
const ROUND_SIZE = 200;

const characterSize = (character: string): number =>
  /[ab]/.test(character) ? 1 : /[!-~]/.test(character) ? 1.1 : character === 'é' ? 1.2 : 1.3;

/**
 * Smaller is easier to learn from. Zero, emptiness and repeats count as large, so that an example has them only when
 * they are the point: `[1, 2][:-1]` shows what `[0, 0][:-1]` hides.
 */
export function sizeOf(value: Value): number {
  switch (value.kind) {
    case 'int':
    case 'float': {
      const number = Number(value.value);
      return 1 + String(number).length / 2 + Math.log10(1 + Math.abs(number || 4)) / 4;
    }
    case 'text':
      return value.value
        ? Array.from(value.value).reduce((size, character) => size + characterSize(character), 1)
        : 3.5;
    case 'bytes':
      return value.value.length > 0 ? value.value.reduce((size, byte) => size + (byte === 97 ? 1 : 1.2), 1) : 3.5;
    case 'bool':
      return value.value ? 1.1 : 1;
    default: {
      if (lengthOf(value) === 0) return 6;
      const children = childrenOf(value);
      const repeats =
        value.kind === 'list' && children.length <= 4 ? children.length - new Set(children.map(encode)).size : 0;
      return 1 + totalSize(children) + repeats / 2;
    }
  }
}

export const totalSize = (values: readonly Value[]): number => values.reduce((size, value) => size + sizeOf(value), 0);

/** Nothing, each item alone, and the sequence without each half, quarter and so on down to each item. */
function shorter<Item>(items: readonly Item[]): Item[][] {
  const found: Item[][] = items.length > 0 ? [[], ...items.map((item) => [item])] : [];
  for (
    let span = Math.ceil(items.length / 2);
    span >= 1 && items.length > 2;
    span = span > 1 ? Math.ceil(span / 2) : 0
  ) {
    for (let start = 0; start < items.length; start += span) found.push(items.toSpliced(start, span));
  }
  return found;
}

function eachSimpler<Item>(items: readonly Item[], simpler: (item: Item) => Item[]): Item[][] {
  return items.flatMap((item, index) => simpler(item).map((replacement) => items.with(index, replacement)));
}

/** Simplifying a long collection's items one by one is of little use before it has been cut short. */
function smallerItems<Item>(items: readonly Item[], simpler: (item: Item) => Item[]): Item[][] {
  const together = [1, 3].map((choices) => items.map((item, index) => simpler(item)[index % choices] ?? item));
  return [...shorter(items), ...together, ...(items.length <= 16 ? eachSimpler(items, simpler) : [])];
}

function smallerNumbers(number: number): number[] {
  const sign = Math.sign(number);
  const whole = Math.trunc(number);
  const fraction = /\.\d+$/.exec(String(number))?.[0] ?? '';
  const rounded = fraction
    ? [
        whole,
        ...[1, 2, 3].map((places) => Number(number.toFixed(places))),
        sign * Number(`0${fraction}`),
        sign * 0.5,
        sign * 2.5,
      ]
    : [];
  const divided = [1000, 10, 2].map((divisor) => Math.trunc(whole / divisor));
  const round = [1, 2].map((digits) => Number(number.toPrecision(digits)));
  return [1, 2, 3, 0, sign, 2 * sign, -number, ...rounded, ...divided, ...round, whole - sign].map((each) => each + 0);
}

function smaller(value: Value): Value[] {
  switch (value.kind) {
    case 'bool':
      return value.value ? [bool(false)] : [];
    case 'int':
      return smallerNumbers(Number(value.value)).map(int);
    case 'float':
      return smallerNumbers(value.value).map(float);
    case 'text':
      if (!value.value) return [text('a')];
      return smallerItems(Array.from(value.value), (character) => (character > '~' ? ['a', 'b', 'é'] : ['a', 'b'])).map(
        (characters) => text(characters.join('')),
      );
    case 'bytes':
      return smallerItems(value.value, () => [97]).map((bytes) => ({ kind: 'bytes', value: bytes }));
    case 'list':
    case 'set':
      return smallerItems(value.items, smaller).map((items) => ({ ...value, items }));
    case 'tuple':
      return eachSimpler(value.items, smaller).map((items) => ({ ...value, items }));
    case 'map': {
      const simplerEntry = ([key, item]: [Value, Value]): [Value, Value][] => [
        ...smaller(item).map((each): [Value, Value] => [key, each]),
        ...smaller(key).map((each): [Value, Value] => [each, item]),
      ];
      return smallerItems(value.entries, simplerEntry).map((entries) => ({ ...value, entries }));
    }
    case 'record':
      return eachSimpler(value.fields, ([name, field]) =>
        smaller(field).map((each): [string, Value] => [name, each]),
      ).map((fields) => ({ ...value, fields }));
    default:
      return [];
  }
}

function candidatesFor(types: readonly Type[], args: Value[]): Value[][] {
  const single = eachSimpler(args, (value) => [NULL, ...smaller(value)]);
  // A position or a needle often has to shrink along with what it points into.
  const [first = [], second = []] = args.map((value) => smaller(value).slice(0, 12));
  const double = first.flatMap((a) => second.slice(0, 4).map((b) => [a, b, ...args.slice(2)]));
  const limit = totalSize(args);
  const sized = [...single, ...double]
    .map((candidate) => ({ candidate, size: totalSize(candidate) }))
    .filter(
      ({ candidate, size }) => size < limit && types.every((type, index) => accepts(type, candidate[index] ?? NULL)),
    )
    .sort((a, b) => a.size - b.size);
  return [...new Map(sized.map(({ candidate }) => [encodeAll(candidate), candidate])).values()];
}

/**
 * A small input that still shows a difference. `stillDiffer` runs a batch of candidates, and gives what it learned of
 * each one that does, in order.
 */
export async function shrink<Found extends { args: Value[] }>(
  types: readonly Type[],
  start: Found,
  stillDiffer: (candidates: Value[][]) => Promise<Found[]>,
  rounds: number,
): Promise<Found> {
  let best = start;
  let waiting = candidatesFor(types, best.args);
  for (let round = 0; round < rounds && waiting.length > 0; round++) {
    const [found] = await stillDiffer(waiting.splice(0, ROUND_SIZE));
    if (!found) continue;
    best = found;
    waiting = candidatesFor(types, best.args);
  }
  return best;
}
