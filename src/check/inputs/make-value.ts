import { encode } from '../encoding.ts';
import { accepts, ascending, MOST_ITEMS, type Type } from '../type.ts';
import { bool, float, int, NULL, text, type Value } from '../value.ts';
import type { Context } from './context.ts';
import { makeNumber } from './numbers.ts';
import { CHARACTERS, makeText, textMatching, varyText } from './texts.ts';

export type Collection = Type & { kind: 'list' | 'set' | 'map' | 'bytes' };

function sizeFor(
  { min = 0, max = MOST_ITEMS }: { min?: number; max?: number },
  { random, mood }: Context,
  depth: number,
): number {
  const most = depth > 0 ? 4 : random.pick([3, 3, 6, 6, 12, MOST_ITEMS]);
  return Math.min(max, Math.max(min, random.between(mood === 'plain' ? 1 : 0, most)));
}

/** Up to `size` values with different keys. A small type such as `bool` runs out sooner. */
function distinct<Item>(size: number, first: Item[], make: () => Item, keyOf: (item: Item) => Value): Item[] {
  const found = new Map(first.map((item) => [encode(keyOf(item)), item]));
  for (let tries = 0; found.size < size && tries < size * 8; tries++) {
    const item = make();
    if (!found.has(encode(keyOf(item)))) found.set(encode(keyOf(item)), item);
  }
  return [...found.values()];
}

/** `including` is an item to put in it, or for a map a tuple of a key and a value. */
export function makeCollection(
  type: Collection,
  context: Context,
  depth: number,
  size: number,
  including: Value[] = [],
): Value {
  const { random } = context;
  const make = (inner: Type): Value => makeValue(inner, context, depth + 1);
  if (depth === 0) context.lengths.push(size);
  if (type.kind === 'bytes') {
    const byte = (): number =>
      context.mood === 'plain'
        ? random.between(97, 122)
        : random.pick([0, 10, 32, 255, random.between(0, 255), random.between(0, 255)]);
    return { kind: 'bytes', value: Array.from({ length: size }, byte) };
  }
  if (type.kind === 'map') {
    const given = including.flatMap((pair): [Value, Value][] =>
      pair.kind === 'tuple' ? [[pair.items[0] ?? NULL, pair.items[1] ?? NULL]] : [],
    );
    const entries = distinct(
      size,
      given,
      (): [Value, Value] => [make(type.key), make(type.value)],
      ([key]) => key,
    );
    return { kind: 'map', entries: random.shuffled(entries) };
  }
  if (type.kind === 'set')
    return {
      kind: 'set',
      items: random.shuffled(
        distinct(
          size,
          including,
          () => make(type.item),
          (item) => item,
        ),
      ),
    };
  const items = [...including];
  while (items.length < size)
    items.push(items.length > 0 && random.chance(0.08) ? random.pick(items) : make(type.item));
  return { kind: 'list', items: type.sorted ? items.sort(ascending) : random.shuffled(items) };
}

export function makeValue(type: Type, context: Context, depth = 0): Value {
  const { random, mood } = context;
  switch (type.kind) {
    case 'bool':
      return bool(random.chance(0.5));
    case 'int':
      // An item of a list is not a position in it.
      return int(makeNumber(type, depth > 0 ? { ...context, lengths: [] } : context));
    case 'float':
      return float(makeNumber(type, context));
    case 'char': {
      const seen = context.texts.flatMap((earlier) =>
        Array.from(earlier).filter((character) => character.length === 1),
      );
      return text(
        random.pick(
          seen.length > 0 && random.chance(0.6) ? seen : mood === 'awkward' ? CHARACTERS : CHARACTERS.slice(0, 18),
        ),
      );
    }
    case 'text': {
      const made = type.pattern ? textMatching(type.pattern, context) : makeText(context, depth > 0);
      const characters = Array.from(made.padEnd(type.min ?? 0, 'a')).slice(0, type.max);
      context.texts.push(characters.join(''));
      if (depth === 0) context.lengths.push(characters.length);
      return text(characters.join(''));
    }
    case 'optional':
      return random.chance(0.25) ? NULL : makeValue(type.value, context, depth);
    case 'union':
      return makeValue(random.pick(type.options), context, depth);
    case 'choice':
      return random.pick(type.values);
    case 'tuple':
      return { kind: 'tuple', items: type.items.map((item) => makeValue(item, context, depth + 1)) };
    case 'record':
      return {
        kind: 'record',
        name: type.name,
        fields: type.fields.map(([name, field]) => [name, makeValue(field, context, depth + 1)]),
      };
    default:
      return makeCollection(type, context, depth, sizeFor(type, context, depth));
  }
}

function vary(value: Value, context: Context): Value {
  const { random } = context;
  const sometimes = (inner: Value): Value => (random.chance(0.4) ? vary(inner, context) : inner);
  if (value.kind === 'text') return text(varyText(value.value, context));
  if (value.kind === 'int') return int(value.value + BigInt(random.between(-3, 9)));
  if (value.kind === 'float') return float(value.value + random.between(-8, 40) / 8);
  if (value.kind === 'tuple') return { ...value, items: value.items.map(sometimes) };
  if ('items' in value) return { ...value, items: value.items.filter(() => random.chance(0.85)).map(sometimes) };
  if (value.kind === 'map') return { ...value, entries: value.entries.map(([key, item]) => [key, sometimes(item)]) };
  return value.kind === 'record'
    ? { ...value, fields: value.fields.map(([name, field]) => [name, sometimes(field)]) }
    : value;
}

export function varyExample(type: Type, example: Value, context: Context): Value {
  const varied = context.random.chance(0.85) ? vary(example, context) : example;
  return accepts(type, varied) ? varied : example;
}
