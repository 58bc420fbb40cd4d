import { MOST_ITEMS, type Type } from '../type.ts';
import { bool, float, int, NULL, text, type Value } from '../value.ts';
import type { Context, Hints } from './context.ts';
import { makeCollection, makeValue } from './make-value.ts';
import { edgeNumbers, numbersNear } from './numbers.ts';
import { EDGE_TEXTS } from './texts.ts';

/** Makes a value that holds one thing which is too important to leave to chance. */
export interface Edge {
  make: (context: Context) => Value;
  /** When there are more edges than inputs, the lowest ranks are kept: shapes, then the source's constants. */
  rank: 0 | 1 | 2;
}

const fixed = (values: Value[], rank: Edge['rank']): Edge[] => values.map((value) => ({ make: () => value, rank }));

/** Each edge of each part, with the other parts made as usual. */
function partEdges(parts: Type[], hints: Hints, build: (values: Value[], context: Context) => Value): Edge[] {
  return parts.flatMap((part, chosen) =>
    edgesOf(part, hints).map(({ make, rank }) => ({
      rank,
      make: (context: Context) =>
        build(
          parts.map((other, index) => (index === chosen ? make(context) : makeValue(other, context, 1))),
          context,
        ),
    })),
  );
}

export function edgesOf(type: Type, hints: Hints): Edge[] {
  switch (type.kind) {
    case 'bool':
      return fixed([bool(false), bool(true)], 0);
    case 'int':
    case 'float': {
      const asValues = (numbers: number[]): Value[] =>
        numbers.map((number) => (type.kind === 'int' ? int : float)(number + 0));
      const edges = asValues(edgeNumbers(type));
      return [
        ...fixed(edges.slice(0, 5), 0),
        ...fixed(asValues(numbersNear(type, hints.numbers ?? [])), 1),
        ...fixed(edges.slice(5), 2),
      ];
    }
    case 'text':
      return [
        ...fixed([text('')], 0),
        ...fixed((hints.texts ?? []).map(text), 1),
        ...fixed(EDGE_TEXTS.slice(1).map(text), 2),
      ];
    case 'char':
      return [];
    case 'union':
      return type.options.flatMap((option) => edgesOf(option, hints));
    case 'choice':
      return fixed(type.values, 1);
    case 'optional':
      return [...fixed([NULL], 0), ...edgesOf(type.value, hints)];
    case 'tuple':
      return partEdges(type.items, hints, (items) => ({ kind: 'tuple', items }));
    case 'record':
      return partEdges(
        type.fields.map(([, field]) => field),
        hints,
        (values) => ({
          kind: 'record',
          name: type.name,
          fields: type.fields.map(([name], index) => [name, values[index] ?? NULL]),
        }),
      );
    default: {
      // Maps change their layout past 4, 8 and 32 keys, and sorts their method past 12 items.
      const sizes = [0, 1, 2, 5, 9, 13, 20, 33, MOST_ITEMS, type.min ?? 0, Math.min(type.max ?? 0, MOST_ITEMS)];
      const shapes = [...new Set(sizes)].map(
        (size): Edge => ({ rank: 0, make: (context) => makeCollection(type, context, 0, size) }),
      );
      if (type.kind === 'bytes') return shapes;
      const item: Type = type.kind === 'map' ? { kind: 'tuple', items: [type.key, type.value] } : type.item;
      const holding = edgesOf(item, hints).map(
        ({ make, rank }): Edge => ({
          rank,
          make: (context) =>
            makeCollection(type, context, 0, Math.max(type.min ?? 0, context.random.between(1, 4)), [make(context)]),
        }),
      );
      return [...shapes, ...holding];
    }
  }
}
