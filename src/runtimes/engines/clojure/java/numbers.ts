import { Big, Box, bigint, Char, double, doubleText, fitsLong, long, Ratio, ratio, WholeDouble } from './boxes.ts';
import { raise, unsupported } from './classes.ts';
import { Decimal, exactDecimal, readDecimal } from './decimal.ts';

type Fraction = [bigint, bigint];

const LONG = 0;
const BIG = 1;
const RATIO = 2;
const DECIMAL = 3;
const DOUBLE = 4;

export const isNumber = (value: unknown): boolean =>
  typeof value === 'number' || (value instanceof Box && !(value instanceof Char));

/** An operation's result is of the higher rank of its operands. */
function rankOf(value: unknown): number {
  if (typeof value === 'number') return Number.isInteger(value) ? LONG : DOUBLE;
  if (value instanceof WholeDouble) return DOUBLE;
  if (value instanceof Big) return value.className === 'Long' ? LONG : BIG;
  if (value instanceof Ratio) return RATIO;
  if (value instanceof Decimal) return DECIMAL;
  if (value === null || value === undefined) raise('NullPointerException', 'A number was expected, not nil');
  return raise('ClassCastException', `${typeof value === 'string' ? 'A string' : 'This'} cannot be cast to Number`);
}

export const isInteger = (value: unknown): boolean => Number.isInteger(value) || value instanceof Big;
export const isLong = (value: unknown): boolean => isInteger(value) && rankOf(value) === LONG;
export const isDouble = (value: unknown): boolean => isNumber(value) && rankOf(value) === DOUBLE;

export function toNumber(value: unknown): number {
  rankOf(value);
  return Number(value);
}

export function fractionOf(value: unknown): Fraction {
  if (value instanceof Ratio) return [value.numerator, value.denominator];
  if (value instanceof Big) return [value.value, 1n];
  if (value instanceof Decimal) return value.fraction();
  return isDouble(value) ? readDecimal(doubleText(Number(value))).fraction() : [BigInt(toNumber(value)), 1n];
}

/** Toward zero. */
export function toBigInt(value: unknown): bigint {
  if (isDouble(value) || value instanceof Char) return BigInt(Math.trunc(Number(value) || 0));
  const [numerator, denominator] = fractionOf(value);
  return numerator / denominator;
}

const placesOf = (value: unknown): number => (value instanceof Decimal ? value.places : 0);

interface Operation {
  inexact: (a: number, b: number) => number;
  exact: (a: Fraction, b: Fraction) => Fraction;
  places: (a: number, b: number) => number;
}

const binary =
  ({ inexact, exact, places }: Operation) =>
  (a: unknown, b: unknown): unknown => {
    const rank = Math.max(rankOf(a), rankOf(b));
    if (rank === DOUBLE) return double(inexact(Number(a), Number(b)));
    if (typeof a === 'number' && typeof b === 'number') {
      const quick = inexact(a, b);
      // Adding zero turns JavaScript's negative zero into the only one that a Long has.
      if (Number.isSafeInteger(quick)) return quick + 0;
    }
    const [numerator, denominator] = exact(fractionOf(a), fractionOf(b));
    if (rank === DECIMAL) return exactDecimal(numerator, denominator, places(placesOf(a), placesOf(b)));
    const result = ratio(numerator, denominator);
    return rank === LONG && result instanceof Big ? long(result.value) : result;
  };

export const add = binary({
  inexact: (a, b) => a + b,
  exact: ([a, b], [c, d]) => [a * d + c * b, b * d],
  places: Math.max,
});
export const subtract = binary({
  inexact: (a, b) => a - b,
  exact: ([a, b], [c, d]) => [a * d - c * b, b * d],
  places: Math.max,
});
export const multiply = binary({
  inexact: (a, b) => a * b,
  exact: ([a, b], [c, d]) => [a * c, b * d],
  places: (a, b) => a + b,
});
const division = binary({
  inexact: (a, b) => a / b,
  exact: ([a, b], [c, d]) => [a * d, b * c],
  places: (a, b) => a - b,
});

export function divide(a: unknown, b: unknown): unknown {
  // The JVM throws or gives infinity, depending on whether its compiler could see that an operand is a double.
  if ((isDouble(a) || isDouble(b)) && toNumber(b) === 0) unsupported('Dividing a double by zero');
  return division(a, b);
}

const divisor = <Value>(value: Value): Value =>
  Number(value) === 0 ? raise('ArithmeticException', 'Divide by zero') : value;

export const quot = binary({
  inexact: (a, b) => Math.trunc(a / divisor(b)) + 0,
  exact: ([a, b], [c, d]) => [(a * d) / (b * divisor(c)), 1n],
  places: (a, b) => Math.max(0, a - b),
});
export const rem = (a: unknown, b: unknown): unknown => subtract(a, multiply(quot(a, b), b));

export function mod(a: unknown, b: unknown): unknown {
  const rest = rem(a, b);
  return Number(rest) === 0 || Number(a) > 0 === Number(b) > 0 ? rest : add(rest, b);
}

/** Negative, zero or positive, and NaN where the two have no order. */
export function compare(a: unknown, b: unknown): number {
  if ((typeof a === 'number' && typeof b === 'number') || Math.max(rankOf(a), rankOf(b)) === DOUBLE) {
    return Number(a) === Number(b) ? 0 : Math.sign(Number(a) - Number(b));
  }
  const [[top, bottom], [otherTop, otherBottom]] = [fractionOf(a), fractionOf(b)];
  return Math.sign(Number(top * otherBottom - otherTop * bottom));
}

/** As `=`, under which 1 is 1N but not 1.0. */
export const equal = (a: unknown, b: unknown): boolean =>
  Math.max(rankOf(a), BIG) === Math.max(rankOf(b), BIG) && compare(a, b) === 0;

const narrowed = (value: bigint): unknown => (fitsLong(value) ? long(value) : bigint(value));

const mayOverflow = (a: unknown, b: unknown): boolean =>
  isLong(a) && isLong(b) && (Math.abs(Number(a)) + 1) * (Math.abs(Number(b)) + 1) > 2 ** 62;

/** As `+'` and its kin, which turn to BigInt instead of overflowing. */
export const promoting =
  (operation: typeof add) =>
  (a: unknown, b: unknown): unknown =>
    mayOverflow(a, b) ? narrowed(toBigInt(operation(bigint(toBigInt(a)), b))) : operation(a, b);

export const wrapping =
  (operation: typeof add) =>
  (a: unknown, b: unknown): unknown =>
    mayOverflow(a, b) ? long(BigInt.asIntN(64, toBigInt(operation(bigint(toBigInt(a)), b)))) : operation(a, b);

/** As `int` and `long`. */
export function cast(value: unknown, bits: number, name: string): unknown {
  if (Number.isInteger(value) && Math.abs(Number(value)) < 2 ** (bits - 1)) return value;
  const whole = Math.abs(Number(value)) === Infinity ? 2n ** 64n : toBigInt(value);
  if (BigInt.asIntN(bits, whole) === whole) return long(whole);
  return bits === 32 && isLong(value)
    ? raise('ArithmeticException', 'integer overflow')
    : raise('IllegalArgumentException', `Value out of range for ${name}: ${numberText(value)}`);
}

export const numberText = (value: unknown): string =>
  typeof value === 'number' && !Number.isInteger(value) ? doubleText(value) : String(value);

const onBits =
  (operation: (a: bigint, b: bigint) => bigint) =>
  (a: unknown, b: unknown): unknown =>
    isLong(a) && isLong(b)
      ? long(BigInt.asIntN(64, operation(toBigInt(a), toBigInt(b))))
      : raise('IllegalArgumentException', 'bit operation not supported');

export const bitOperations = {
  'bit-and': onBits((a, b) => a & b),
  'bit-or': onBits((a, b) => a | b),
  'bit-xor': onBits((a, b) => a ^ b),
  'bit-and-not': onBits((a, b) => a & ~b),
  'bit-set': onBits((a, b) => a | (1n << b)),
  'bit-clear': onBits((a, b) => a & ~(1n << b)),
  'bit-flip': onBits((a, b) => a ^ (1n << b)),
  'bit-shift-left': onBits((a, b) => a << (b & 63n)),
  'bit-shift-right': onBits((a, b) => a >> (b & 63n)),
  'unsigned-bit-shift-right': onBits((a, b) => BigInt.asUintN(64, a) >> (b & 63n)),
};

/** A literal that ClojureScript's reader would turn into something else. */
export function readNumber(text: string): unknown {
  const integer = (digits: string): bigint =>
    digits.startsWith('-') ? -BigInt(digits.slice(1)) : BigInt(digits.replace('+', ''));
  const [, top, bottom] = /^([+-]?\d+)\/(\d+)$/.exec(text) ?? [];
  if (top && bottom) return divide(narrowed(integer(top)), narrowed(integer(bottom)));
  if (text.endsWith('M')) return readDecimal(text.slice(0, -1));
  if (text.endsWith('N')) return bigint(integer(text.slice(0, -1)));
  return /^[+-]?(\d+|0x[\da-f]+)$/i.test(text) ? narrowed(integer(text)) : double(Number(text));
}
