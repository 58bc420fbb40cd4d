import { encodeAll } from '../encoding.ts';
import { makeInputs } from '../inputs/make-inputs.ts';
import { seededRandom } from '../random.ts';
import { accepts, innerTypes, MOST_ITEMS, type Type } from '../type.ts';
import { childrenOf, float, int, NULL, partsOf, text, type Value } from '../value.ts';
import { fieldIn } from './bridge.ts';
import type { SourceHints } from './hints.ts';

/** A value that the original took, in the terms of the type that inputs are made of. */
export function conform(type: Type, value: Value): Value {
  const inner = innerTypes(type);
  const [first = type, second = type] = inner;
  switch (type.kind) {
    case 'optional':
      return value.kind === 'null' ? value : conform(first, value);
    case 'union':
      return inner.map((option) => conform(option, value)).find((each) => accepts(type, each)) ?? value;
    case 'float':
      return value.kind === 'int' ? float(Number(value.value)) : value;
    case 'int':
      return value.kind === 'float' && Number.isInteger(value.value) ? int(value.value) : value;
    case 'choice':
      return (
        type.values.find(
          (each) =>
            each.kind === 'member' &&
            encodeAll([value.kind === 'member' ? text(each.name) : each.raw]) ===
              encodeAll([value.kind === 'member' ? text(value.name) : value]),
        ) ?? value
      );
    case 'list':
    case 'set':
      return 'items' in value ? { kind: type.kind, items: value.items.map((item) => conform(first, item)) } : value;
    case 'tuple':
      return { kind: 'tuple', items: childrenOf(value).map((item, index) => conform(inner[index] ?? type, item)) };
    case 'map':
      return value.kind === 'map'
        ? { kind: 'map', entries: value.entries.map(([key, item]) => [conform(first, key), conform(second, item)]) }
        : value;
    case 'record':
      return {
        kind: 'record',
        name: type.name,
        fields: type.fields.map(([name, field], index) => [name, conform(field, fieldIn(value, name, index) ?? NULL)]),
      };
    default:
      return value;
  }
}

const DATE = '(?:19[7-9][0-9]|20[0-3][0-9])-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12][0-9]|3[01])';
const escaped = (literal: string): string => literal.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** Texts of an example's form: the same but for their digits. Prose has no form. */
function formOf(example: string): string | undefined {
  if (!/\d/.test(example) || /\p{L}{2}\s+\S*\p{L}{2}/u.test(example)) return undefined;
  const varied = example.replace(
    /(\d{4}-\d\d-\d\d)|(\d\d:\d\d(:\d\d)?)|(\d+)|\D+/g,
    (part, date, time, seconds, digits) => {
      if (date) return DATE;
      if (time) return `(?:[01][0-9]|2[0-3]):[0-5][0-9]${seconds ? ':[0-5][0-9]' : ''}`;
      return digits
        ? `${part.length > 1 && !part.startsWith('0') ? '[1-9]' : '[0-9]'}[0-9]{${part.length - 1}}`
        : escaped(part);
    },
  );
  return `${varied}|${escaped(example)}`;
}

/** Where every text that the person's examples give has a form, such as a date's, only texts of those forms are made. */
export function narrowed(type: Type, examples: Value[]): Type {
  const inside = (index: number, stride = 1): Value[] =>
    examples.flatMap((example) => childrenOf(example).filter((_, place) => place % stride === index));
  switch (type.kind) {
    case 'text': {
      const forms = examples.map((example) => (example.kind === 'text' ? formOf(example.value) : undefined));
      return forms.length > 0 && forms.every(Boolean) ? { ...type, pattern: [...new Set(forms)].join('|') } : type;
    }
    case 'optional':
      return {
        ...type,
        value: narrowed(
          type.value,
          examples.filter(({ kind }) => kind !== 'null'),
        ),
      };
    case 'list':
    case 'set':
      return { ...type, item: narrowed(type.item, inside(0)) };
    case 'map':
      return { ...type, key: narrowed(type.key, inside(0, 2)), value: narrowed(type.value, inside(1, 2)) };
    case 'tuple':
      return { ...type, items: type.items.map((item, index) => narrowed(item, inside(index, type.items.length))) };
    case 'record':
      return {
        ...type,
        fields: type.fields.map(([name, field], index) => [name, narrowed(field, inside(index, type.fields.length))]),
      };
    default:
      return type;
  }
}

/** A constant may be a limit on a length, which sampling would rarely meet. */
function resized(value: Value, length: number): Value[] {
  const cycled = <Item>(items: Item[]): Item[] =>
    Array.from({ length }, (_, index) => items[index % items.length] ?? []).flat() as Item[];
  if (value.kind === 'text' && value.value) return [text(cycled(Array.from(value.value)).join(''))];
  return value.kind === 'list' && value.items.length > 0 && length <= MOST_ITEMS
    ? [{ ...value, items: cycled(value.items) }]
    : [];
}

/** Texts that a pattern only just matches, or only just fails to. */
const nearMisses = (match: string): string[] => [
  match.slice(0, -1),
  match + match.slice(-1),
  match.slice(0, 1) + match,
  `${match}\n`,
  ` ${match}`,
  match.replace(/\d/, '٣'),
  match.replace(/[a-z]/i, 'é'),
  match.toLowerCase(),
];

export interface InputPlan {
  types: Type[];
  hints: SourceHints;
  /** Whole calls to run as they are and to vary. */
  calls: Value[][];
  /** For each parameter, other values to vary, such as its default. */
  typical: Value[][];
  exampleShare: number;
}

export function portInputs(
  { types, hints, calls, typical, exampleShare }: InputPlan,
  count: number,
  seed: number,
): Value[][] {
  const random = seededRandom(seed + 1);
  const matches = hints.matches.map(text);
  const examples = types.map((type, position) =>
    [...calls.flatMap((call) => call[position] ?? []), ...(typical[position] ?? []), ...matches].filter((value) =>
      accepts(type, value),
    ),
  );
  const seen = calls.flat().flatMap(partsOf);
  const words = seen.flatMap((part) => (part.kind === 'text' && part.value.length < 30 && part.value) || []);
  const texts = [
    ...hints.texts,
    ...[hints.matches, words].flatMap((more) => random.shuffled([...new Set(more)]).slice(0, 12)),
  ];
  const made = makeInputs(types, count, seed, {
    texts,
    numbers: hints.numbers,
    examples,
    exampleShare,
    separators: hints.separators,
    repeatEdges: true,
  });

  const lengths = hints.numbers
    .filter((number) => Number.isInteger(number) && number > 3 && number <= 1000)
    .slice(0, 8);
  const crafted =
    made.length === 0
      ? []
      : types.flatMap((_, position) => {
          const around = (change: (value: Value) => Value[]): Value[][] => {
            const args = random.pick(made);
            return change(args[position] ?? NULL).map((value) => args.with(position, value));
          };
          // A literal is often a prefix or a suffix, and what stands next to it decides.
          const joined = hints.texts
            .filter((piece) => piece.length > 1)
            .slice(0, 10)
            .flatMap((piece) => [piece + piece, `${piece}${Array.from(piece).toReversed().join('')}x`, `x${piece}`]);
          return [
            ...lengths.flatMap((length) =>
              [-1, 0, 1].flatMap((step) => around((value) => resized(value, length + step))),
            ),
            ...[...joined, ...random.shuffled(hints.matches).slice(0, 6).flatMap(nearMisses)].flatMap((each) =>
              around((value) => (value.kind === 'text' ? [text(each)] : [])),
            ),
          ];
        });
  const fitting = random.shuffled(
    crafted.filter((args) => types.every((type, position) => accepts(type, args[position] ?? NULL))),
  );
  const all = [...calls, ...fitting.slice(0, count / 8), ...made];
  return [...new Map(all.map((args) => [encodeAll(args), args])).values()].slice(0, Math.max(count, calls.length));
}
