import { canonicalNumber } from './literals.ts';
import { momentOf } from './moment.ts';
import { plainName, type Value } from './value.ts';

const WAYS = ['by name', 'by position'] as const;
type Way = (typeof WAYS)[number];

// Each of these agrees with another of them in some language: Lisp's NIL is null, false and the empty list.
const NOTHING = new Set(['null', 'false', 'none', 'nil']);

/** A text that values which agree nearly always share. Fields can be matched by name or by position. */
export function fingerprint(value: Value, way: Way): string {
  const of = (inner: Value): string => fingerprint(inner, way);
  const joined = (parts: string[]): string => (parts.length > 0 ? `(${parts.join()})` : '');
  if (value.kind === 'scalar') {
    const { literal, text } = value;
    const print = literal ?? canonicalNumber(text) ?? momentOf(text)?.local ?? plainName(text);
    return NOTHING.has(print) ? '' : print;
  }
  if (value.kind === 'map') {
    if (way === 'by position') return joined(value.entries.map(([, item]) => of(item)));
    return joined(value.entries.map(([key, item]) => `${of(key)}:${of(item)}`).toSorted());
  }
  const parts = value.items.map(of);
  if (value.kind === 'set') return joined(parts.toSorted());
  if (value.kind === 'record') {
    const fields = way === 'by name' ? value.fields : undefined;
    return joined(fields?.map((name, at) => `${plainName(name)}:${parts[at]}`).toSorted() ?? parts);
  }
  // A tagged tuple's first item is the record's name.
  return joined(way === 'by position' && value.reading?.kind === 'record' ? parts.slice(1) : parts);
}

function shelve(values: Value[], way: Way): Map<string, number[]> {
  const shelves = new Map<string, number[]>();
  for (const [position, value] of values.entries()) {
    const print = fingerprint(value, way);
    if (!shelves.get(print)?.push(position)) shelves.set(print, [position]);
  }
  return shelves;
}

/**
 * Finds partners among the members of a set, or the keys of a map, each for one use. Looking them up by fingerprint
 * keeps the time in line with their number. Only a value that is not found that way is tried against all the rest.
 */
export class Partners {
  /** The positions that have no partner yet. */
  readonly free: Set<number>;
  private readonly values: Value[];
  private readonly shelves: Map<string, number[]>[] = [];

  constructor(values: Value[]) {
    this.values = values;
    this.free = new Set(values.keys());
  }

  /** The position of the first free value that `fits`. None is tried twice, which would multiply as sets nest. */
  take(wanted: Value, fits: (value: Value) => boolean): number | undefined {
    const tried = new Set<number>();
    for (const position of this.candidates(wanted)) {
      const value = this.values[position];
      if (!value || tried.has(position) || !this.free.has(position)) continue;
      tried.add(position);
      if (fits(value) && this.free.delete(position)) return position;
    }
    return undefined;
  }

  private *candidates(wanted: Value): Generator<number> {
    for (const [index, way] of (this.values.length > 4 ? WAYS : []).entries()) {
      this.shelves[index] ??= shelve(this.values, way);
      yield* this.shelves[index].get(fingerprint(wanted, way)) ?? [];
    }
    yield* this.free;
  }
}
