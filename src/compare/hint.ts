import type { Cursor } from './cursor.ts';
import { fingerprint } from './pair-up.ts';
import { type Entry, plainName, scalarsOf, type Value } from './value.ts';

/**
 * What the other side printed in the place that is being read. Go's `[New York Paris]` cannot be split into strings
 * on its own, but it can be asked whether it is the printing of `['New York', 'Paris']`.
 */
export interface Hint {
  /** The expected strings that the text at the cursor begins with, longest first. */
  textsAt(cursor: Cursor): string[];
  /** For any key of a map. */
  keys(): Hint | undefined;
  /** For the member at this position, or under this key. */
  item(index: number, key?: Value): Hint | undefined;
  size?: number;
}

/** In a set or among keys the order is unknown, so any string that they hold may come next. */
function anyOf(values: Value[]): Hint {
  const texts = new Set(values.flatMap(scalarsOf).flatMap(({ known, text }) => (known === 'literal' ? [] : text)));
  const lengths = [...new Set([...texts].map(({ length }) => length))].toSorted((a, b) => b - a);
  const hint: Hint = {
    textsAt: ({ text, position }) =>
      lengths.map((length) => text.slice(position, position + length)).filter((start) => texts.has(start)),
    keys: () => hint,
    item: () => hint,
  };
  return hint;
}

function byKey(entries: Entry[]): (key: Value) => Value | undefined {
  const exact = new Map(entries.map(([key, value]) => [key.kind === 'scalar' ? key.text : '', value]));
  const alike = new Map(entries.map(([key, value]) => [fingerprint(key, 'by position'), value]));
  return (key) =>
    (key.kind === 'scalar' ? exact.get(key.text) : undefined) ?? alike.get(fingerprint(key, 'by position'));
}

export function hintFrom(model: Value | undefined): Hint | undefined {
  if (!model) return undefined;
  if (model.kind === 'scalar') return anyOf([model]);
  if (model.kind === 'set') return anyOf(model.items);
  if (model.kind === 'map') {
    const [keys, valueOf] = [anyOf(model.entries.map(([key]) => key)), byKey(model.entries)];
    return {
      textsAt: () => [],
      keys: () => keys,
      item: (index, key) => hintFrom(key ? valueOf(key) : model.entries[index]?.[1]),
      size: model.entries.length,
    };
  }
  const positions = new Map(model.kind === 'record' ? model.fields?.map((name, at) => [plainName(name), at]) : []);
  return {
    textsAt: () => [],
    keys: () => undefined,
    item: (index, key) =>
      hintFrom(model.items[(key?.kind === 'scalar' ? positions.get(plainName(key.text)) : undefined) ?? index]),
    size: model.items.length,
  };
}
