// What counts as the same answer. docs/check.md gives the rules in words.
import { encode } from './encoding.ts';
import { childrenOf, int, NULL, plainName, type Result, text, type Value } from './value.ts';

/** Differences to overlook, only so as to name the kind of a difference that has already been found. */
export interface Overlook {
  order?: boolean;
  lastDigits?: boolean;
  /** Gives two values in forms that can be compared, where the caller knows more about them. */
  reread?: (original: Value, port: Value) => [Value, Value];
}

/** Floats this close, relative to their size or else to 1, differ only by rounding error. */
const ROUNDING_ERROR = 1e-9;

function fractionOf(value: Value): [bigint, bigint] | undefined {
  if (value.kind === 'int') return [value.value, 1n];
  if (value.kind === 'float') return Number.isInteger(value.value) ? [BigInt(value.value), 1n] : undefined;
  if (value.kind !== 'exact') return undefined;
  const [, whole, decimals = '', exponent = '0', divisor = '1'] =
    /^(-?\d+)(?:\.(\d*))?(?:e([+-]?\d{1,4}))?(?:\/(\d+))?$/i.exec(value.text) ?? [];
  if (whole === undefined) return undefined;
  const shift = Number(exponent) - decimals.length;
  const tenTo = (power: number): bigint => 10n ** BigInt(Math.max(0, power));
  return [BigInt(whole + decimals) * tenTo(shift), BigInt(divisor) * tenTo(-shift)];
}

function sameNumber(a: Value, b: Value, { lastDigits }: Overlook): boolean {
  if (a.kind === 'float' && b.kind === 'float' && Object.is(a.value, b.value)) return true;
  const [left, right] = [fractionOf(a), fractionOf(b)];
  if (left && right && !(a.kind === 'float' && b.kind === 'float') && left[0] * right[1] === right[0] * left[1])
    return true;
  if (!lastDigits || !('value' in a && 'value' in b) || (a.kind === 'int' && b.kind === 'int')) return false;
  const [x, y] = [Number(a.value), Number(b.value)];
  return x !== y && Math.abs(x - y) <= ROUNDING_ERROR * Math.max(1, Math.min(Math.abs(x), Math.abs(y)));
}

const isNumber = ({ kind }: Value): boolean => kind === 'int' || kind === 'float' || kind === 'exact';

/** Whether the items pair off. Identical ones are paired first, which keeps large collections quick. */
function pairOff(left: Value[], right: Value[], same: (a: Value, b: Value) => boolean): boolean {
  if (left.length !== right.length) return false;
  const waiting = new Map<string, Value[]>();
  for (const item of right) {
    const key = encode(item);
    waiting
      .set(key, waiting.get(key) ?? [])
      .get(key)
      ?.push(item);
  }
  const unpaired = left.filter((item) => {
    const twins = waiting.get(encode(item)) ?? [];
    return !(twins[0] && same(item, twins[0]) && twins.pop());
  });
  const rest = [...waiting.values()].flat();
  return unpaired.every((item) => {
    const index = rest.findIndex((other) => same(item, other));
    return index >= 0 && rest.splice(index, 1);
  });
}

/** `value` as the kind of thing that `other` is, where its language has no closer way to say that. */
function readAs(value: Value, other: Value): Value {
  if (value.kind === 'tuple' && value.flagged) {
    const isOwnTuple =
      'items' in other && other.items.length === value.items.length && other.items.at(-1)?.kind === 'bool';
    if (isOwnTuple) return value;
    const [first = NULL, ...more] = value.items.slice(0, -1);
    const flag = value.items.at(-1);
    if (flag?.kind !== 'bool' || !flag.value) return NULL;
    return readAs(more.length > 0 ? { kind: 'tuple', items: [first, ...more] } : first, other);
  }
  if (value.kind === 'some' && other.kind !== 'some' && value.value.kind !== 'null') return readAs(value.value, other);
  if ('nil' in value && other.kind === 'null') return NULL;
  if (value.kind === 'int' && value.rune && other.kind === 'text' && value.value >= 0 && value.value <= 0x10ffff) {
    return text(String.fromCodePoint(Number(value.value)));
  }
  if (value.kind === 'bytes' && other.kind === 'list') return { kind: 'list', items: value.value.map(int) };
  if (value.kind === 'map' && other.kind === 'set' && value.entries.every(([, flag]) => flag.kind === 'bool')) {
    return {
      kind: 'set',
      items: value.entries.flatMap(([key, flag]) => (flag.kind === 'bool' && flag.value ? [key] : [])),
    };
  }
  if (value.kind === 'record' && (other.kind === 'tuple' || other.kind === 'list')) {
    return { kind: 'tuple', items: childrenOf(value) };
  }
  return value;
}

function namedFields(value: Value): Value[] | undefined {
  const field = (name: string, content: Value): Value => ({ kind: 'tuple', items: [text(plainName(name)), content] });
  if (value.kind === 'record') return value.fields.map(([name, content]) => field(name, content));
  if (value.kind !== 'map') return undefined;
  return value.entries.map(([key, content]) =>
    field(key.kind === 'member' ? key.name : key.kind === 'text' ? key.value : '', content),
  );
}

/** `original` decides whether order counts: a port may list a set in any order, but not lose a list's. */
export function sameValue(original: Value, port: Value, overlook: Overlook = {}): boolean {
  if (original.kind === 'int' && port.kind === 'int') return original.value === port.value;
  if (original.kind === 'text' && port.kind === 'text')
    return original.value === port.value && original.broken === port.broken;
  const [mine, theirs] = overlook.reread?.(original, port) ?? [original, port];
  const b = readAs(theirs, mine);
  const a = readAs(mine, b);
  if (a !== original || b !== port) return sameValue(a, b, overlook);
  const same = (x: Value, y: Value): boolean => sameValue(x, y, overlook);

  if (isNumber(a) && isNumber(b)) return sameNumber(a, b, overlook);
  if (a.kind === 'member' || b.kind === 'member') {
    const nameOf = (value: Value): string | undefined =>
      value.kind === 'member' ? plainName(value.name) : value.kind === 'text' ? plainName(value.value) : undefined;
    if (nameOf(a) === nameOf(b)) return true;
    if (a.kind === 'member' && b.kind === 'member') return false;
    return a.kind === 'member'
      ? a.raw.kind !== 'null' && same(a.raw, b)
      : b.kind === 'member' && b.raw.kind !== 'null' && same(a, b.raw);
  }
  if ('items' in a && 'items' in b) {
    if (a.kind === 'set' || (overlook.order && a.kind === 'list')) return pairOff(a.items, b.items, same);
    return a.items.length === b.items.length && a.items.every((item, index) => same(item, b.items[index] ?? NULL));
  }
  if (a.kind === 'map' && b.kind === 'map') {
    const asPair = (items: Value[]): Value => ({ kind: 'tuple', items });
    return pairOff(a.entries.map(asPair), b.entries.map(asPair), same);
  }
  const [left, right] = [namedFields(a), namedFields(b)];
  if (left && right) return pairOff(left, right, same);
  if (a.kind === 'some' && b.kind === 'some') return same(a.value, b.value);
  return a.kind !== 'opaque' && encode(a) === encode(b);
}

export interface Comparison {
  args: Value[];
  original: Result;
  port: Result;
  /** The positions of the arguments that are compared after the call too. */
  watched: readonly number[];
}

export function sameArguments({ args, original, port, watched }: Comparison, overlook?: Overlook): boolean {
  if (original.kind !== 'returned' || port.kind !== 'returned' || !(original.changed ?? port.changed)) return true;
  const [left, right] = [original.changed ?? args, port.changed ?? args];
  return watched.every((index) => sameValue(left[index] ?? NULL, right[index] ?? NULL, overlook));
}

/** Any failure agrees with any other. A crash agrees only with a crash, since a caller cannot catch one. */
export function agree(comparison: Comparison, overlook?: Overlook): boolean {
  const { original, port } = comparison;
  if (original.kind !== 'returned' || port.kind !== 'returned') return original.kind === port.kind;
  return sameValue(original.value, port.value, overlook) && sameArguments(comparison, overlook);
}
