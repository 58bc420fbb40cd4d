import type { ByLanguage, LanguageId } from '../catalog/languages.ts';
import { bool, float, int, NULL, text, type Value } from '../check/value.ts';
import { isName } from './lexemes.ts';
import { outerOperators, tightnessOf } from './precedence.ts';

/** The kinds of expression that mean the same in every language. */
export type Argument =
  | { kind: 'name'; name: string }
  | { kind: 'literal'; value: Value }
  /** `+`, `-` or `*`. With one operand, a minus sign. */
  | { kind: 'arithmetic'; operator: string; operands: Argument[] };

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', f: '\f', b: '\b', '\\': '\\', '"': '"', "'": "'" };

const NOTHING: ByLanguage<string> = { clojure: 'nil', go: 'nil', typescript: 'null', java: 'null' };

/** Each captures a raw prefix, the quote and the text. Elsewhere only double quotes make a string. */
const STRING_FORMS: ByLanguage<RegExp> = {
  python: /^(r?)(["'])([^]*)\2$/i,
  go: /^()(["`])([^]*)\2$/,
  typescript: /^()(["'])([^]*)\2$/,
};

/** What a string literal holds. Nothing for a template, bytes, a character, or an escape whose meaning varies. */
export function textIn(literal: string, language: LanguageId): string | undefined {
  const form = STRING_FORMS[language] ?? /^()(")([^]*)"$/;
  const [, raw, quote, body] = form.exec(literal) ?? [];
  if (body === undefined || raw || quote === '`') return body;
  let isSure = true;
  const value = body.replace(
    /\\(x[\da-f]{2}|u[\da-f]{4}|U00(?:0[\da-f]|10)[\da-f]{4}|0(?!\d)|.)/gi,
    (escape, code: string) => {
      if (Object.hasOwn(ESCAPES, code)) return ESCAPES[code] ?? '';
      // In Go, `\xe9` is one byte and not a letter.
      const isCodePoint = code === '0' || (code.length > 1 && (language === 'python' || /^[uU]|^x[0-7]/.test(code)));
      if (isCodePoint) return String.fromCodePoint(Number.parseInt(code.slice(1) || '0', 16));
      // Python keeps a backslash that begins no escape, as in "\d".
      isSure &&= language === 'python' && !/[\davNxuU]/.test(code);
      return escape;
    },
  );
  return isSure && !/\p{Cs}/u.test(value) ? value : undefined;
}

function scalarIn(lexeme: string, language: LanguageId): Value | undefined {
  const digits = lexeme.replaceAll('_', '');
  if (/^-?(0|[1-9]\d*)$|^0x[\da-f]+$/i.test(digits) && /^[-\d]/.test(lexeme)) return int(BigInt(digits));
  if (/^-?\d+(\.\d+|(\.\d+)?e[-+]?\d+)$/.test(digits))
    return Number.isFinite(Number(digits)) ? float(Number(digits)) : undefined;
  if ((language === 'python' ? /^(True|False)$/ : /^(true|false)$/).test(lexeme)) return bool(/^t/i.test(lexeme));
  if (lexeme === (NOTHING[language] ?? 'None')) return NULL;
  const held = textIn(lexeme, language);
  return held === undefined ? undefined : text(held);
}

function readList(lexemes: string[], language: LanguageId): Argument | undefined {
  const inside = lexemes.slice(1, -1);
  const parts =
    language === 'clojure'
      ? inside
      : inside
          .join('\n')
          .split(/\n,(?:\n|$)/)
          .filter(Boolean);
  const items = parts.flatMap((part) => {
    const item = readArgument(part.split('\n'), language);
    return item?.kind === 'literal' && item.value.kind !== 'list' ? item.value : [];
  });
  return items.length === parts.length ? { kind: 'literal', value: { kind: 'list', items } } : undefined;
}

function readArithmetic(lexemes: string[], language: LanguageId): Argument | undefined {
  const loosest = outerOperators(lexemes).filter(({ level }) => level === tightnessOf(lexemes));
  const { at = -1 } = (loosest[0]?.at === 0 ? loosest[0] : loosest.at(-1)) ?? {};
  const operator = lexemes[at] ?? '';
  const sides = at === 0 ? [lexemes.slice(1)] : [lexemes.slice(0, at), lexemes.slice(at + 1)];
  if (!(at === 0 ? /^-$/ : /^[-+*]$/).test(operator)) return undefined;
  const operands = sides.flatMap((side) => readArgument(side, language) ?? []);
  const [first] = operands;
  if (at === 0 && first?.kind === 'literal') {
    const { value } = first;
    if (value.kind === 'int') return { kind: 'literal', value: int(-value.value) };
    return value.kind === 'float' && value.value !== 0 ? { kind: 'literal', value: float(-value.value) } : undefined;
  }
  return operands.length === sides.length ? { kind: 'arithmetic', operator, operands } : undefined;
}

/** Nothing for a call, a field, a division or anything else whose translation is a decision. */
export function readArgument(lexemes: string[], language: LanguageId): Argument | undefined {
  const [first = ''] = lexemes;
  if (lexemes.length === 1) {
    const value = scalarIn(first, language);
    if (value) return { kind: 'literal', value };
    return isName(first, language) ? { kind: 'name', name: first } : undefined;
  }
  if (language !== 'clojure' && outerOperators(lexemes).length > 0) return readArithmetic(lexemes, language);
  if (first === '[' && lexemes.at(-1) === ']' && /^(python|clojure|typescript)$/.test(language))
    return readList(lexemes, language);
  const isBracketed = language !== 'clojure' && first === '(' && lexemes.at(-1) === ')';
  return isBracketed ? readArgument(lexemes.slice(1, -1), language) : undefined;
}

export const leavesOf = (argument: Argument): Argument[] =>
  argument.kind === 'arithmetic' ? argument.operands.flatMap(leavesOf) : [argument];
