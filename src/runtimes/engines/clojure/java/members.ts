import * as time from '@js-joda/core';
import { biginteger, Char } from './boxes.ts';
import { classNamed, errorClass, isSubclass, JavaException, raise, unsupported } from './classes.ts';
import { decimalOfDouble, roundingModes } from './decimal.ts';
import { format } from './format.ts';
import { JavaFile, Reader, TextBuffer } from './io.ts';
import { bigdec, doubleStatics, integerStatics, math, numberMethods, parseInteger } from './math.ts';
import { isDouble, isNumber, toBigInt } from './numbers.ts';
import { isRealDefaultClass, isRealStatic, isRealStringMethod } from './real-names.ts';
import { Pattern } from './regex.ts';
import { characterStatics, compareIgnoringCase, decode, stringMethods } from './strings.ts';

/** Clojure's `str`, which the prelude supplies. */
export const text = { of: (value: unknown): string => String(value) };

const named = (names: string[]): object => Object.fromEntries(names.map((name) => [name, name]));
const PROPERTIES: Record<string, string> = { 'line.separator': '\n', 'java.io.tmpdir': '/tmp', 'user.dir': '/work' };

/** By class. The prelude adds those that need Clojure's collections. */
export const statics: Record<string, object> = {
  Math: math,
  Long: integerStatics(64),
  Integer: integerStatics(32),
  Double: doubleStatics,
  Character: characterStatics,
  Boolean: { parseBoolean: (word: string) => /^true$/i.test(word) },
  String: {
    valueOf: (value: unknown) => (value === null ? 'null' : text.of(value)),
    format: (template: string, values: unknown[]) => format(template, values, text.of),
    CASE_INSENSITIVE_ORDER: compareIgnoringCase,
  },
  BigDecimal: { valueOf: bigdec, ZERO: bigdec(0), ONE: bigdec(1) },
  BigInteger: { valueOf: (value: unknown) => biginteger(toBigInt(value)), ONE: biginteger(1n), TWO: biginteger(2n) },
  RoundingMode: named(roundingModes),
  StandardCharsets: { UTF_8: 'UTF-8', ISO_8859_1: 'ISO-8859-1' },
  Locale: { ROOT: 'en', US: 'en', ENGLISH: 'en' },
  Normalizer: { normalize: (value: string, form: string) => value.normalize(form) },
  Normalizer$Form: named(['NFC', 'NFD', 'NFKC', 'NFKD']),
  Pattern: { compile: (source: string) => new Pattern(source), quote: (source: string) => `\\Q${source}\\E` },
  Matcher: { quoteReplacement: (value: string) => value.replace(/[\\$]/g, '\\$&') },
  System: {
    currentTimeMillis: Date.now,
    nanoTime: () => Math.round(performance.now() * 1e6),
    lineSeparator: () => '\n',
    getProperty: (name: string) => PROPERTIES[name] ?? unsupported(`The property ${name}`),
  },
};

/** js-joda leaves time zones and the names of months to plugins, which are too large to ship. */
const timeCall =
  (method: Function, target: object) =>
  (...args: unknown[]): unknown => {
    try {
      return method.apply(target, args);
    } catch (error) {
      const plugin = /@js-joda\/(timezone|locale)/.exec(String(error))?.[1];
      if (plugin) unsupported(plugin === 'locale' ? 'A date with names in it' : 'A named time zone');
      throw error;
    }
  };

function missingStatic(className: string, name: string): never {
  if (isRealStatic(className, name)) unsupported(`${className}/${name}`);
  raise('IllegalArgumentException', `No method or field named ${name} in class ${classNamed(className).javaName}`);
}

export function missingMethod(name: string, className: string): never {
  const method = `The method .${name} of ${className}`;
  if (className !== 'java.lang.String') unsupported(`${method}, unless it is mistyped,`);
  if (isRealStringMethod(name)) unsupported(method);
  raise('IllegalArgumentException', `No method named ${name} in class ${className}`);
}

export function missingClass(name: string): never {
  unsupported(isRealDefaultClass(name) ? name : `${name}, unless it is mistyped,`);
}

export const unknownClass = (name: string): never => raise('RuntimeException', `Unable to resolve classname: ${name}`);

export function staticMember(className: string, name: string): unknown {
  const own = statics[className] ?? {};
  if (Object.hasOwn(own, name)) return Reflect.get(own, name);
  const timeClass: object = Reflect.get(time, className) ?? {};
  const member: unknown = Reflect.get(timeClass, name) ?? missingStatic(className, name);
  return typeof member === 'function' ? timeCall(member, timeClass) : member;
}

export const constructors: Record<string, (...args: never[]) => unknown> = {
  Object: () => ({}),
  File: (...parts: unknown[]) => new JavaFile(...parts),
  StringBuilder: (start: unknown) =>
    new TextBuffer('StringBuilder', text.of).append(typeof start === 'string' ? start : ''),
  StringWriter: () => new TextBuffer('StringWriter', text.of),
  StringReader: (content: string) => new Reader(content),
  BufferedReader: (reader: Reader) => reader,
  BigDecimal: (value: unknown) => (isDouble(value) ? decimalOfDouble(Number(value)) : bigdec(value)),
  BigInteger: (digits: string, radix?: number) => biginteger(parseInteger(digits, radix)),
  String: (units: string | number[], charset?: string) =>
    typeof units === 'string' || Object(units[0]) instanceof Char
      ? Array.from<unknown>(units).join('')
      : decode(units, charset),
};

export function constructorOf(name: string): unknown {
  const javaClass = classNamed(name);
  if (!isSubclass(javaClass, classNamed('Throwable'))) return constructors[name] ?? unsupported(`new ${name}`);
  return (first: unknown = null, cause: unknown = null) =>
    first instanceof Error
      ? new JavaException(javaClass, describeError(first), first)
      : new JavaException(javaClass, first === null ? null : text.of(first), cause);
}

export const messageOf = (error: Error): string | null =>
  error instanceof JavaException ? error.detail : error.message;

export const describeError = (error: Error): string =>
  [errorClass(error).javaName, messageOf(error) ?? []].flat().join(': ');

/** Of java.time, as js-joda implements it. */
export const timeClassName = (value: unknown): string | undefined =>
  Object.entries(time).find(([, made]) => made === Object(value).constructor)?.[0];

const errorMethods = { getMessage: messageOf, getCause: (error: Error) => error.cause, toString: describeError };

/** The method ready to call, or nothing if the prelude must look further. */
export function methodOf(target: unknown, name: string): unknown {
  if (target === null || target === undefined) raise('NullPointerException', `Cannot invoke "${name}" on nil`);
  const table =
    typeof target === 'string'
      ? stringMethods
      : isNumber(target)
        ? numberMethods
        : target instanceof Error
          ? errorMethods
          : {};
  if (Object.hasOwn(table, name)) return Reflect.get(table, name).bind(null, target);
  const isTime = timeClassName(target) !== undefined;
  if (typeof target !== 'object' || !(isTime || 'className' in target || 'toArray' in target)) return undefined;
  // js-joda spells `getYear` as `year`.
  const getter = isTime ? name.replace(/^(?:get|to(?=Seconds$))(.)/, (_, first: string) => first.toLowerCase()) : name;
  const method: unknown = Reflect.get(target, name) ?? Reflect.get(target, getter);
  if (typeof method !== 'function') return undefined;
  return isTime ? timeCall(method, target) : method.bind(target);
}
