import { Big, biginteger, double, gcd, long, magnitude } from './boxes.ts';
import { raise } from './classes.ts';
import { type Decimal, exactDecimal, readDecimal, rounded } from './decimal.ts';
import * as numbers from './numbers.ts';

const { toBigInt, toNumber, fractionOf } = numbers;

const onDoubles =
  (compute: (...values: number[]) => number) =>
  (...values: unknown[]): unknown =>
    double(compute(...values.map(toNumber)));

const SAME_IN_JAVASCRIPT = [
  ...(['sqrt', 'cbrt', 'pow', 'exp', 'expm1', 'log', 'log10', 'log1p', 'hypot', 'floor', 'ceil', 'random'] as const),
  ...(['sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'atan2', 'sinh', 'cosh', 'tanh'] as const),
];

/** The static members of java.lang.Math, which clojure.math also offers. */
export const math = {
  ...Object.fromEntries(SAME_IN_JAVASCRIPT.map((name) => [name, onDoubles(Math[name])])),
  PI: Math.PI,
  E: Math.E,
  signum: onDoubles(Math.sign),
  copySign: onDoubles((size, sign) => (sign < 0 || Object.is(sign, -0) ? -Math.abs(size) : Math.abs(size))),
  rint: onDoubles((value) => (Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value))),
  toRadians: onDoubles((degrees) => degrees * (Math.PI / 180)),
  toDegrees: onDoubles((radians) => radians * (180 / Math.PI)),
  round: (value: unknown): unknown => long(toBigInt(double(Math.round(toNumber(value))))),
  abs: (value: unknown): unknown => (numbers.compare(value, 0) < 0 ? numbers.subtract(0, value) : value),
  floorMod: numbers.mod,
  floorDiv: (a: unknown, b: unknown): unknown => numbers.quot(numbers.subtract(a, numbers.mod(a, b)), b),
  ceilDiv: (a: unknown, b: unknown): unknown => numbers.subtract(0, math.floorDiv(numbers.subtract(0, a), b)),
  addExact: numbers.add,
  multiplyExact: numbers.multiply,
};

export function parseInteger(text: string, radix = 10): bigint {
  const digits = Array.from(text?.replace(/^[+-]/, '') ?? '', (digit) => Number.parseInt(digit, radix));
  if (digits.length === 0 || digits.some(Number.isNaN)) raise('NumberFormatException', `For input string: "${text}"`);
  const size = digits.reduce((total, digit) => total * BigInt(radix) + BigInt(digit), 0n);
  return text.startsWith('-') ? -size : size;
}

export function parseDouble(text: string): unknown {
  const valid = /^[+-]?(NaN|Infinity|(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?)$/.test(text.trim());
  return valid ? double(Number(text)) : raise('NumberFormatException', `For input string: "${text}"`);
}

/** The static members of Long or Integer. */
export function integerStatics(bits: number): object {
  const parse = (text: string, radix?: number): unknown => {
    const value = parseInteger(text, radix);
    return BigInt.asIntN(bits, value) === value
      ? long(value)
      : raise('NumberFormatException', `For input string: "${text}"`);
  };
  const unsigned = (radix: number) => (value: unknown) => BigInt.asUintN(bits, toBigInt(value)).toString(radix);
  return {
    [bits === 64 ? 'parseLong' : 'parseInt']: parse,
    valueOf: (value: unknown) => parse(String(value)),
    MAX_VALUE: long(2n ** BigInt(bits - 1) - 1n),
    MIN_VALUE: long(-(2n ** BigInt(bits - 1))),
    toString: (value: unknown, radix?: number) => toBigInt(value).toString(radix),
    toBinaryString: unsigned(2),
    toOctalString: unsigned(8),
    toHexString: unsigned(16),
    bitCount: (value: unknown) => unsigned(2)(value).replaceAll('0', '').length,
    signum: (value: unknown) => numbers.compare(value, 0),
  };
}

export const doubleStatics = {
  parseDouble,
  isNaN: (value: unknown): boolean => Number.isNaN(toNumber(value)),
  isFinite: (value: unknown): boolean => Number.isFinite(toNumber(value)),
  isInfinite: (value: unknown): boolean => Math.abs(toNumber(value)) === Infinity,
  NaN: Number.NaN,
  POSITIVE_INFINITY: Infinity,
  NEGATIVE_INFINITY: -Infinity,
  MAX_VALUE: double(Number.MAX_VALUE),
};

export const bigdec = (value: unknown): Decimal =>
  String(value).includes('/') ? exactDecimal(...fractionOf(value)) : readDecimal(numbers.numberText(value));

const keepingClass = (like: unknown, result: unknown): unknown =>
  like instanceof Big ? biginteger(toBigInt(result)) : result;

/** Of BigInteger, BigDecimal and the other numbers. */
export const numberMethods = {
  add: (a: unknown, b: unknown): unknown => keepingClass(a, numbers.add(a, b)),
  subtract: (a: unknown, b: unknown): unknown => keepingClass(a, numbers.subtract(a, b)),
  multiply: (a: unknown, b: unknown): unknown => keepingClass(a, numbers.multiply(a, b)),
  divide(a: unknown, b: unknown, places?: number, mode?: string): unknown {
    if (places === undefined) return keepingClass(a, numbers.divide(a, b));
    const [[top, bottom], [otherTop, otherBottom]] = [fractionOf(a), fractionOf(b)];
    return rounded(top * otherBottom, bottom * otherTop, places, mode);
  },
  pow: (a: Big, exponent: number): Big => biginteger(a.value ** BigInt(exponent)),
  gcd: (a: Big, b: Big): Big => biginteger(gcd(a.value, b.value)),
  bitLength: ({ value }: Big): number => (value === 0n ? 0 : magnitude(value).toString(2).length),
  scale: (a: Decimal): number => a.places,
  doubleValue: (a: unknown): unknown => double(toNumber(a)),
  longValue: (a: unknown): unknown => long(BigInt.asIntN(64, toBigInt(a))),
  toString: (a: unknown, radix?: number): string => (radix ? toBigInt(a).toString(radix) : numbers.numberText(a)),
};
