import { childrenOf, lengthOf, numberOf, type Value } from './value.ts';
import { encode } from './encoding.ts';

interface Range {
  min?: number;
  max?: number;
}

/** The values that a parameter takes. For text and collections, `min` and `max` bound the length. */
export type Type =
  | { kind: 'bool' }
  /** `wide` asks for 64 bits in a language whose everyday integer has 32. */
  | ({ kind: 'int'; wide?: true } & Range)
  | ({ kind: 'float' } & Range)
  /** `pattern` is a JavaScript regular expression that the whole text matches. */
  | ({ kind: 'text'; pattern?: string } & Range)
  /** One character that fits a JVM `char`. */
  | { kind: 'char' }
  | ({ kind: 'bytes' } & Range)
  /** `indexed` asks for a collection with quick access by position. */
  | ({ kind: 'list'; item: Type; sorted?: true; indexed?: true } & Range)
  | ({ kind: 'set'; item: Type } & Range)
  | ({ kind: 'map'; key: Type; value: Type } & Range)
  | { kind: 'tuple'; items: Type[] }
  | { kind: 'optional'; value: Type }
  | { kind: 'union'; options: Type[] }
  /** A union of literals, or an enum. */
  | { kind: 'choice'; values: Value[] }
  | { kind: 'record'; name: string; fields: [string, Type][] };

export const LARGEST_NUMBER = 1e9;
export const MOST_ITEMS = 40;

export function innerTypes(type: Type): Type[] {
  if ('item' in type) return [type.item];
  if (type.kind === 'map') return [type.key, type.value];
  if (type.kind === 'tuple') return type.items;
  if (type.kind === 'union') return type.options;
  if (type.kind === 'record') return type.fields.map(([, field]) => field);
  return type.kind === 'optional' ? [type.value] : [];
}

/** The record types that some parameters use, each once, the inner ones first. */
export function recordTypes(types: readonly Type[]): (Type & { kind: 'record' })[] {
  const all = types.flatMap((type) => [...recordTypes(innerTypes(type)), ...(type.kind === 'record' ? [type] : [])]);
  return all.filter(({ name }, index) => all.findIndex((other) => other.name === name) === index);
}

/** Numbers by size, and text by code point, as Python orders them. */
export function ascending(a: Value, b: Value): number {
  if (a.kind !== 'text' || b.kind !== 'text') return (numberOf(a) ?? 0) - (numberOf(b) ?? 0);
  const padded = (value: string): string =>
    Array.from(value, (character) => character.codePointAt(0)?.toString(16).padStart(6, '0')).join('');
  const [left, right] = [padded(a.value), padded(b.value)];
  return Number(left > right) - Number(left < right);
}

const within = (size: number | undefined, { min = -Infinity, max = Infinity }: Range): boolean =>
  size !== undefined && size >= min && size <= max;

const allDistinct = (values: Value[]): boolean => new Set(values.map(encode)).size === values.length;

/** Whether a value is one of a type's. A varied or shrunk input must still be. */
export function accepts(type: Type, value: Value): boolean {
  switch (type.kind) {
    case 'optional':
      return value.kind === 'null' || accepts(type.value, value);
    case 'union':
      return type.options.some((option) => accepts(option, value));
    case 'choice':
      return type.values.some((choice) => encode(choice) === encode(value));
    case 'char':
      return value.kind === 'text' && value.value.length === 1;
    case 'bool':
      return value.kind === 'bool';
    case 'int':
    case 'float':
      return value.kind === type.kind && within(numberOf(value), type);
    case 'text':
      return (
        value.kind === 'text' &&
        within(lengthOf(value), type) &&
        (!type.pattern || new RegExp(`^(?:${type.pattern})$`, 'u').test(value.value))
      );
    case 'bytes':
      return value.kind === 'bytes' && within(lengthOf(value), type);
    case 'list':
    case 'set': {
      if (value.kind !== type.kind || !within(lengthOf(value), type)) return false;
      const { items } = value;
      if (!items.every((item) => accepts(type.item, item))) return false;
      if (type.kind === 'set') return allDistinct(items);
      return !type.sorted || items.every((item, index) => ascending(items[index - 1] ?? item, item) <= 0);
    }
    case 'map':
      return (
        value.kind === 'map' &&
        within(lengthOf(value), type) &&
        allDistinct(value.entries.map(([key]) => key)) &&
        value.entries.every(([key, item]) => accepts(type.key, key) && accepts(type.value, item))
      );
    case 'tuple':
    case 'record': {
      const parts = childrenOf(value);
      const types = innerTypes(type);
      const fits = (part: Value, index: number): boolean => types[index] !== undefined && accepts(types[index], part);
      const isOther = value.kind === 'record' && type.kind === 'record' && value.name !== type.name;
      return value.kind === type.kind && !isOther && parts.length === types.length && parts.every(fits);
    }
  }
}
