import { type Char, char } from './boxes.ts';
import { raise, unsupported } from './classes.ts';
import { Pattern } from './regex.ts';

/** A character or a code point. */
const textOf = (value: unknown): string => (typeof value === 'number' ? String.fromCodePoint(value) : String(value));

function substring(text: string, start: number, end = text.length): string {
  if (start >= 0 && start <= end && end <= text.length) return text.slice(start, end);
  return raise('StringIndexOutOfBoundsException', `Range [${start}, ${end}) out of bounds for length ${text.length}`);
}

function compareTo(text: string, other: string): number {
  for (let index = 0; index < Math.min(text.length, other.length); index++) {
    if (text[index] !== other[index]) return text.charCodeAt(index) - other.charCodeAt(index);
  }
  return text.length - other.length;
}

export const compareIgnoringCase = (text: string, other: string): number =>
  compareTo(text.toLowerCase(), other.toLowerCase());

function isUtf8(charset: string): boolean {
  if (!/^(utf-?8|iso-8859-1)$/i.test(charset)) unsupported(`The charset ${charset}`);
  return /^utf/i.test(charset);
}

export function decode(bytes: number[], charset = 'UTF-8'): string {
  const unsigned = Uint8Array.from(bytes);
  return isUtf8(charset) ? new TextDecoder().decode(unsigned) : String.fromCharCode(...unsigned);
}

function getBytes(text: string, charset = 'UTF-8'): number[] {
  const latin = (): number[] => Array.from(text, (letter) => (letter > 'ÿ' ? 63 : letter.charCodeAt(0)));
  return Array.from(Int8Array.from(isUtf8(charset) ? new TextEncoder().encode(text) : latin()));
}

export const stringMethods = {
  substring,
  compareTo,
  getBytes,
  compareToIgnoreCase: compareIgnoringCase,
  equalsIgnoreCase: (text: string, other: string): boolean => compareIgnoringCase(text, other) === 0,
  length: (text: string): number => text.length,
  isEmpty: (text: string): boolean => text === '',
  isBlank: (text: string): boolean => text.trim() === '',
  charAt: (text: string, index: number): Char => char(substring(text, index, index + 1)),
  toCharArray: (text: string): Char[] => text.split('').map(char),
  codePointAt: (text: string, index: number): number | undefined => text.codePointAt(index),
  codePointCount: (text: string, start: number, end: number): number => Array.from(substring(text, start, end)).length,
  codePoints: (text: string): object => ({ toArray: () => Array.from(text, (letter) => letter.codePointAt(0)) }),
  contains: (text: string, part: string): boolean => text.includes(part),
  startsWith: (text: string, part: string, from?: number): boolean => text.startsWith(part, from),
  endsWith: (text: string, part: string): boolean => text.endsWith(part),
  indexOf: (text: string, part: unknown, from?: number): number => text.indexOf(textOf(part), from),
  lastIndexOf: (text: string, part: unknown, from?: number): number => text.lastIndexOf(textOf(part), from),
  toUpperCase: (text: string, locale?: string): string => text.toLocaleUpperCase(locale ?? 'en'),
  toLowerCase: (text: string, locale?: string): string => text.toLocaleLowerCase(locale ?? 'en'),
  trim: (text: string): string => text.replace(/^[^!-\uffff]+|(?<![^!-\uffff])[^!-\uffff]+$/g, ''),
  strip: (text: string): string => text.trim(),
  stripLeading: (text: string): string => text.trimStart(),
  stripTrailing: (text: string): string => text.trimEnd(),
  concat: (text: string, other: string): string => text + other,
  repeat: (text: string, count: number): string => (count < 0 ? raise('IllegalArgumentException') : text.repeat(count)),
  replace: (text: string, part: unknown, other: unknown): string => text.replaceAll(String(part), () => String(other)),
  replaceAll: (text: string, regex: string, other: string): string =>
    new Pattern(regex).matcher(text).replaceAll(other),
  matches: (text: string, regex: string): boolean => new Pattern(regex).matcher(text).matches(),
  split: (text: string, regex: string, limit?: number): string[] => new Pattern(regex).split(text, limit),
};

const is = (pattern: RegExp) => (value: unknown) => pattern.test(textOf(value));

const recased = (convert: (text: string) => string) => (value: Char) =>
  convert(value.text).length === 1 ? char(convert(value.text)) : value;

function digit(value: unknown, radix: number): number {
  const parsed = Number.parseInt(textOf(value), radix);
  return Number.isNaN(parsed) ? -1 : parsed;
}

export const characterStatics = {
  digit,
  toString: textOf,
  getNumericValue: (value: unknown): number => digit(value, 36),
  isDigit: is(/\p{Nd}/u),
  isLetter: is(/\p{L}/u),
  isLetterOrDigit: is(/[\p{L}\p{Nd}]/u),
  isUpperCase: is(/\p{Uppercase}/u),
  isLowerCase: is(/\p{Lowercase}/u),
  isWhitespace: is(/(?!\u00a0)\s/),
  toUpperCase: recased((text) => text.toUpperCase()),
  toLowerCase: recased((text) => text.toLowerCase()),
};
