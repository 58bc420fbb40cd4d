import type { Scalar } from './value.ts';

const NUMBER = /^(-?)(0|[1-9]\d*)(?:\.(\d+))?(?:[eE]([+-]?\d{1,9}))?$/;

/**
 * One spelling for each number, worked out on the digits so that nothing is rounded: 1.0E10 is 10000000000.
 * Leading zeros, a plus sign and separators make a text, not a number.
 */
export function canonicalNumber(text: string): string | undefined {
  const match = NUMBER.exec(text);
  if (!match) return undefined;
  const [, sign = '', whole = '', fraction = '', exponent = '0'] = match;
  const digits = (whole + fraction).replace(/^0+/, '');
  let length = digits.length;
  while (digits[length - 1] === '0') length--;
  if (length === 0) return `${sign}0`;
  return `${sign}${digits.slice(0, length)}e${Number(exponent) - fraction.length + digits.length - length}`;
}

export type Constant = 'true' | 'false' | 'null' | 'infinity' | '-infinity' | 'nan';

/** What a bare word means. `text` is given where it differs from the word, as a number does without its suffix. */
export type Literal = Pick<Scalar, 'literal' | 'type'> & { text?: string };

/** How a language prints a number when no format is asked for. */
export interface NumberStyle {
  /** A float with an exponent, after its sign. */
  exponent: RegExp;
  /** Floats from the first power of ten up to the second have no exponent, and all others have one. */
  plain?: [number, number];
  /** The float 3 is printed as `3`, never as `3.0`. */
  dropsPoint?: boolean;
  /** Suffixes that leave the number as it is, such as the `n` of `1n`. */
  suffix?: RegExp;
  decimalSuffix?: RegExp;
}

export const JVM_NUMBERS: NumberStyle = { exponent: /^\d\.(?:0|\d*[1-9])E-?[1-9]\d*$/, plain: [-3, 7] };
export const BEAM_NUMBERS: NumberStyle = { exponent: /^\d\.(?:0|\d*[1-9])e-?[1-9]\d*$/ };
export const JAVASCRIPT_NUMBERS: NumberStyle = {
  exponent: /^\d(?:\.\d*[1-9])?e[+-][1-9]\d*$/,
  plain: [-6, 21],
  dropsPoint: true,
};

/** A float's digits are rounded, so a large one is given the whole number that it really is: 1e25 is not 10²⁵. */
export function floatLiteral(text: string): Literal | undefined {
  const [value, digits] = [Number(text), canonicalNumber(text)];
  if (digits === undefined || (value !== 0 && digits !== canonicalNumber(String(value)))) return undefined;
  const isLarge = Math.abs(value) > Number.MAX_SAFE_INTEGER;
  return { literal: isLarge ? canonicalNumber(String(BigInt(value))) : digits, type: 'float' };
}

function isDefaultFloat(text: string, { exponent, plain, dropsPoint }: NumberStyle): boolean {
  const digits = text.replace(/^-/, '');
  const size = Number(digits);
  const isPlainSize = plain && (size === 0 || (size >= Number(`1e${plain[0]}`) && size < Number(`1e${plain[1]}`)));
  if (/e/i.test(digits)) return !isPlainSize && exponent.test(digits);
  return isPlainSize !== false && (digits.endsWith('.0') ? !dropsPoint : !digits.endsWith('0'));
}

/** A number that was formatted, such as `2.50`, has no literal, so it agrees only with the same text. */
function numberLiteral(word: string, style: NumberStyle): Literal | undefined {
  const suffix = (style.decimalSuffix?.exec(word) ?? style.suffix?.exec(word))?.[0] ?? '';
  const text = word.slice(0, word.length - suffix.length);
  const literal = canonicalNumber(text);
  if (literal === undefined) return undefined;
  if (style.decimalSuffix?.test(word)) return { literal, type: 'decimal', text };
  if (/[.e]/i.test(text)) return isDefaultFloat(text, style) ? floatLiteral(text) : undefined;
  // JavaScript prints a large float as its rounded digits and then zeros.
  const size = Math.abs(Number(text));
  const mayBeFloat =
    !suffix && size > Number.MAX_SAFE_INTEGER && size < 10 ** (style.plain?.[1] ?? 0) && style.dropsPoint;
  return (mayBeFloat ? floatLiteral(text) : undefined) ?? { literal, type: 'integer', text };
}

/** Builds a notation's `literal` from its spellings of the constants and its way of printing numbers. */
export function literalReader(
  constants: Record<string, Constant>,
  numbers: NumberStyle,
): (word: string) => Literal | undefined {
  const spellings = new Map(Object.entries(constants));
  return (word) => (spellings.has(word) ? { literal: spellings.get(word) } : numberLiteral(word, numbers));
}
