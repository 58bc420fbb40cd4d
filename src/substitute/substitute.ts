// Answers a line of code in its writer's own names and values. Whatever is not certain stays a hole.
import type { LanguageId, Pair } from '../catalog/languages.ts';
import { type HolePlace, holePlaces, type PhraseCode } from '../catalog/phrase.ts';
import { compact, type Tokens } from '../catalog/tokens.ts';
import { parseType } from '../check/parse-type.ts';
import { accepts, innerTypes, type Type } from '../check/type.ts';
import { float, type Value } from '../check/value.ts';
import { isName, lexemesOf } from './lexemes.ts';
import { type Match, matchPhrase } from './match-phrase.ts';
import { type Argument, readArgument } from './read-argument.ts';
import { bracketed, writeArgument, writeName } from './write-argument.ts';

export type Side = Pick<PhraseCode, 'code' | 'holeNames' | 'result'>;

export interface PhrasePair {
  holes: { name: string; types: string[] }[];
  source: Side;
  target: Side;
}

export interface Substitution {
  /** Plain text, and an `h` token for each hole that was kept. */
  source: Tokens;
  target: Tokens;
  match: Match;
}

/** Holes for what a collection holds. Such a phrase is checked with one type of item, and works with any. */
const ITEM_HOLES = /^(key|default|fallback|value|item|x)$/;
const TYPE_NAME = /\b(u?int\d*|float64|string|bool|Int|Long|Double|String|Boolean)\b/;
/** What means something else in another language's patterns and replacements. */
const REGEX_DIALECT = /\(\?[^:]|\\[^dswbDSW.()[\]{}*+?^$|\\/-]|\$[\d{]|[*+?]\+|\[.*\[|&&|\{,/;

const isNumeric = ({ kind }: Type): boolean => kind === 'int' || kind === 'float';

const leavesOf = (argument: Argument): Argument[] =>
  argument.kind === 'arithmetic' ? argument.operands.flatMap(leavesOf) : [argument];

function isOfKind(type: Type, value: Value): boolean {
  if (type.kind === 'optional') return isOfKind(type.value, value);
  if (type.kind === 'choice') return type.values.some(({ kind }) => kind === value.kind);
  if (type.kind === 'list' && value.kind === 'list') return true;
  return (
    type.kind === value.kind ||
    `${type.kind} ${value.kind}` === 'char text' ||
    `${type.kind} ${value.kind}` === 'float int'
  );
}

/** Whether a literal in this place would stop Go's compiler, which works out constants. */
function upsetsGo(value: Value, before: string): boolean {
  const number = value.kind === 'int' || value.kind === 'float' ? Number(value.value) : undefined;
  if (number === undefined) return before.endsWith('&');
  if (/\b(u?int\d*|byte|rune)\([^(),]*$/.test(before))
    return (
      !Number.isInteger(number) ||
      (number < 0 && !/\bint\d*\([^(]*$/.test(before)) ||
      (number > 255 && /(byte|8|16)\([^(]*$/.test(before))
    );
  return number < 0 ? /(\[[^\]]*|make\(.*|(<<|>>) ?)$/.test(before) : number === 0 && /[/%] ?(\w+\()?$/.test(before);
}

/** The argument and its type, if the phrase was checked on such values. `false` if it is of another kind altogether. */
function typed(
  argument: Argument,
  hole: number,
  { holes, source, target }: PhrasePair,
): [Argument, Type] | false | undefined {
  const all = holes.map(({ types }) => types.map(parseType));
  const types = all[hole] ?? [];
  const [first] = types;
  if (!first) return undefined;
  if (argument.kind === 'name') return [argument, first];
  if (argument.kind === 'arithmetic') {
    const values = leavesOf(argument).flatMap((leaf) => (leaf.kind === 'literal' ? leaf.value : []));
    // `a + b` and `a * 2` may be of texts or lists. Without a name, the sum could overflow or change its type.
    const isSurelyNumber = types.every(isNumeric) || (argument.operator !== '*' && values.length > 0);
    const type = types.find((each) => isNumeric(each) && values.every((value) => isOfKind(each, value)));
    return isSurelyNumber && type && values.length < leavesOf(argument).length ? [argument, type] : undefined;
  }
  const { value } = argument;
  if (
    value.kind === 'text' &&
    /\bre\.|Regex|regexp|re-pattern|\.r\b/.test(source.code) &&
    REGEX_DIALECT.test(value.value)
  )
    return undefined;
  const exact = types.find((type) => accepts(type, value));
  if (exact) return [argument, exact];
  // 2 is 2.0 in any sum, but not in print.
  const widened =
    value.kind === 'int' && !/str|repr|format|["']/i.test(source.code) ? float(Number(value.value)) : undefined;
  const wide = widened && types.find((type) => accepts(type, widened));
  if (wide) return [{ kind: 'literal', value: widened }, wide];

  const isItem =
    ITEM_HOLES.test(holes[hole]?.name ?? '') &&
    all
      .flat()
      .flatMap(innerTypes)
      .some(({ kind }) => kind === first.kind);
  if (types.some((type) => isOfKind(type, value))) return undefined;
  if (!isItem) return value.kind === 'null' ? undefined : false;
  return TYPE_NAME.test(target.code) ? undefined : [argument, { kind: 'bool' }];
}

/** Whether the argument can stand in each of the hole's places, and takes no name that the phrase already uses. */
function fits(argument: Argument, hole: number, side: Side, language: LanguageId): boolean {
  const places = holePlaces(side, language);
  const own = lexemesOf(side.code, language)
    .filter(({ start }) => side.code[start - 1] !== '.' && !places.some((place) => place.start === start))
    .flatMap(({ text }) => (/^[a-z]+["']/.test(text) ? [] : text));
  const isFree = (name: string): boolean => isName(name, language) && !own.includes(name);
  if (leavesOf(argument).some((leaf) => leaf.kind === 'name' && !isFree(writeName(leaf.name, language)))) return false;
  if (argument.kind === 'name') return true;
  if (side.result?.split(', ').includes(side.holeNames[hole] ?? '')) return false;
  return places.every(({ hole: which, start, end, interpolated }) => {
    if (which !== hole) return true;
    const before = side.code.slice(0, start).replace(/^[^]*\n/, '');
    const isAssigned = /^(\s*(,\s*\w+\s*)*[-+*/%:]?=(?!=)|\s*=>|\+\+|--)/.test(side.code.slice(end));
    // In Clojure a hole may be bound again, or carry a type hint.
    const isBound =
      language === 'clojure' &&
      /\^\w+ $|\((let|loop|fn) \[(.* )?$|^\s+$/.test(before) &&
      /\((let|loop|fn) \[|\^/.test(side.code);
    return !(
      interpolated ||
      isAssigned ||
      isBound ||
      (language === 'go' && argument.kind === 'literal' && upsetsGo(argument.value, before))
    );
  });
}

/** A phrase's code with a text in each hole that has one. */
export function fill(side: Side, texts: (string | undefined)[], language: LanguageId): Tokens {
  const { code } = side;
  const places: HolePlace[] = holePlaces(side, language);
  const filled = places.flatMap(({ hole, start, end, interpolated }, at): Tokens => {
    const text = texts[hole];
    const between = code.slice(places[at - 1]?.end ?? 0, start);
    if (text === undefined) return [between, ['h', code.slice(start, end)]];
    return [between, interpolated ? text : bracketed(text, code.slice(0, start), code.slice(end), language)];
  });
  return compact([...filled, code.slice(places.at(-1)?.end ?? 0)]);
}

/** Joins lexemes as a formatter would. */
const spaced = (lexemes: string[], language: LanguageId): string =>
  lexemes.reduce((code, text, at) => {
    const before = lexemes[at - 1] ?? '(';
    const followsSign = before === '-' && /^[-+*,([]?$/.test(lexemes[at - 2] ?? '');
    return (
      code +
      (/^[([]$/.test(before) || /^[,)\]]$/.test(text) || (followsSign && language !== 'clojure') ? '' : ' ') +
      text
    );
  }, '');

/** Nothing if the line does not hold the phrase's source side. It may be anywhere in the line. */
export function substitute(line: string, phrase: PhrasePair, { from, to }: Pair): Substitution | undefined {
  const { holes, source, target } = phrase;
  const match = target.holeNames.length > 0 ? matchPhrase(line, source, from) : undefined;
  if (!match) return undefined;
  const translated = holes.map((_, hole) => {
    const argument = readArgument(match.args[hole] ?? [], from);
    const found = argument && typed(argument, hole, phrase);
    return found && fits(found[0], hole, target, to)
      ? { code: writeArgument(...found, to), argument: found[0] }
      : found === false
        ? false
        : undefined;
  });
  if (translated.includes(false)) return undefined;

  const texts = translated.map((each) => (each ? each.code : undefined));
  const namesIn = (hole: number): string[] => {
    const each = translated[hole];
    return each ? leavesOf(each.argument).flatMap((leaf) => (leaf.kind === 'name' ? leaf.name : [])) : [];
  };
  // One name must not come to mean two things: two of the writer's, or one of theirs and a hole that is kept.
  const all = holes.flatMap((_, hole) => namesIn(hole));
  for (let round = 0; round < holes.length; round++) {
    const kept = target.holeNames.filter((_, hole) => texts[hole] === undefined);
    const clashes = (name: string): boolean =>
      kept.includes(writeName(name, to)) ||
      all.some((other) => other !== name && writeName(other, to) === writeName(name, to));
    for (const hole of holes.keys()) if (namesIn(hole).some(clashes)) texts[hole] = undefined;
  }
  const originals = texts.map((text, hole) => (text === undefined ? undefined : spaced(match.args[hole] ?? [], from)));
  return { source: fill(source, originals, from), target: fill(target, texts, to), match };
}
