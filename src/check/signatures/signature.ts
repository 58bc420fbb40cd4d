// What a person's file declares, in the same terms for every language.
import type { Library } from '../../catalog/card.ts';
import type { LanguageId } from '../../catalog/languages.ts';

/** One side of a port. */
export interface Source {
  language: LanguageId;
  /** The file to check and those that it needs, by relative path. */
  files: Record<string, string>;
  path: string;
  libraries?: Library[];
  /** Where the files are on this computer, if they are. Python and Clojure then find the rest of the project there. */
  root?: string;
}

/** A member's name, and the value behind it. */
export type Member = [name: string, raw: string | number | boolean | null];

export interface Field {
  name: string;
  shape: Shape;
  /** It may be left out. */
  optional?: boolean;
}

/** A declared type. A `Type` says which values to make; a shape says what one side accepts, and in which form. */
export type Shape = {
  /** The driver's name for the type to convert to, where the encoding's own would be wrong: `Vector`, `BigInt`. */
  as?: string;
} & (
  | { kind: 'any' | 'bool' | 'text' | 'char' | 'bytes' }
  | { kind: 'unsupported'; name: string }
  /** `implied` marks a pointer or a reference, which can be null whether or not that was meant. */
  | { kind: 'null'; implied?: boolean }
  | { kind: 'int'; min?: number; max?: number }
  | { kind: 'float' }
  /** An integer or a float, as the other side prefers. */
  | { kind: 'number' }
  /** `tuple` asks for Python's `tuple[int, ...]`. */
  | { kind: 'list' | 'set'; item: Shape; size?: number; tuple?: boolean }
  | { kind: 'map'; key: Shape; value: Shape }
  | { kind: 'tuple'; items: Shape[] }
  | { kind: 'union'; options: Shape[] }
  /**
   * With `raw`, the function takes the value behind a member, as for a union of literals. `open` is for Go, where
   * any value of the underlying type is allowed too.
   */
  | { kind: 'enum'; name: string; members: Member[]; raw?: boolean; open?: Shape }
  /** With `keys`, the function takes a map. A key that starts with a colon is a keyword. */
  | { kind: 'record'; name: string; fields: Field[]; keys?: boolean }
);

export type ShapeOf<Kind extends Shape['kind']> = Shape & { kind: Kind };

export interface Parameter extends Field {
  /** It takes all the remaining arguments, and its shape is a list. `spread` says that the driver wants them so. */
  rest?: boolean;
  spread?: boolean;
  /** Python wants it passed by name. */
  named?: boolean;
  /** A caller can see what the function does to it. A Go slice's items can change, but not its length. */
  changes?: 'all' | 'items';
  /** Its default value, encoded. */
  sample?: string;
}

export interface Signature {
  name: string;
  /** The class, struct or object that it belongs to. */
  owner?: string;
  /** Its first parameter is a value of its owner. */
  method?: boolean;
  /** It is read without brackets. */
  property?: boolean;
  private?: boolean;
  parameters: Parameter[];
  /** Why it cannot be called, if so. */
  obstacle?: string;
}

/** A call from a doctest or from the person. Each argument is encoded, or null where it was left out. */
export interface ExampleCall {
  target: number;
  args: (string | null)[];
  given: boolean;
}

export interface Declarations {
  /** A driver knows each by its position here. An overloaded name is listed once for each form. */
  functions: Signature[];
  enums: ShapeOf<'enum'>[];
  examples?: ExampleCall[];
}

export const ANY: Shape = { kind: 'any' };
export const unsupported = (name: string): Shape => ({ kind: 'unsupported', name });

export const nullable = (shape: Shape, implied = false): Shape => ({
  kind: 'union',
  options: [shape, { kind: 'null', implied }],
});

export const integerOf = (bits: number, signed: boolean): Shape => ({
  kind: 'int',
  min: signed ? -(2 ** (bits - 1)) : 0,
  max: 2 ** (signed ? bits - 1 : bits) - 1,
});
