export interface Span {
  start: number;
  end: number;
}

interface Printed extends Span {
  /** Set where the language prints strings without quotes, so that any value may really be this text. */
  maybeText?: string;
  /** How many wrappers such as `Some(…)` were printed around it. */
  wrappers?: number;
}

/** An `object` is a date, a path or another value that is printed as its text. A `symbol` includes a keyword. */
export type ScalarType = 'integer' | 'float' | 'decimal' | 'bytes' | 'symbol' | 'enum' | 'object';

export interface Scalar extends Printed {
  kind: 'scalar';
  text: string;
  /** Quotes prove a string; their absence proves a literal only in a language that would have printed them. */
  known: 'text' | 'literal' | 'neither';
  /** The number, boolean or null that the text spells, in one spelling for all languages. */
  literal?: string;
  type?: ScalarType;
  /** Printed bare, in a place where other strings would have printed the same, as in Go's `[a b]`. */
  isUnclear?: boolean;
  /** What else the same print means in its language: Lisp's `NIL` is also false and the empty list. */
  aliases?: Value[];
}

export interface Items extends Printed {
  kind: 'sequence' | 'set';
  items: Value[];
  /** A list in a language that also has tuples or structs, so it does not stand in for a record. */
  isList?: boolean;
  /** The map or record that a language prints in just this way, such as an association list or a tagged tuple. */
  reading?: Entries | Fields;
}

export interface Entries extends Printed {
  kind: 'map';
  entries: Entry[];
}

export interface Fields extends Printed {
  kind: 'record';
  name?: string;
  /** Absent when the language prints fields by position only. */
  fields?: string[];
  items: Value[];
}

export type Value = Scalar | Items | Entries | Fields;

export type Entry = [key: Value, value: Value];

export function scalarsOf(value: Value): Scalar[] {
  if (value.kind === 'scalar') return [value];
  return (value.kind === 'map' ? value.entries.flat() : value.items).flatMap(scalarsOf);
}

/** `unit_price`, `:unit-price` and `UnitPrice` are one name. */
export const plainName = (name: string): string => name.replace(/[-_]/g, '').toLowerCase();
