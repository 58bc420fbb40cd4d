// Answers a line of code in its writer's own names and values. Whatever is not certain stays a hole.
import type { LanguageId, Pair } from '../catalog/languages.ts';
import { type HolePlace, holePlaces, type PhraseCode } from '../catalog/phrase.ts';
import { compact, type Tokens } from '../catalog/tokens.ts';
import { fits, isChanged } from './argument-place.ts';
import { typed } from './argument-type.ts';
import { type Match, matchPhrase } from './match-phrase.ts';
import { leavesOf, readArgument } from './read-argument.ts';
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
    return found && fits(found[0], hole, target, to) && (found[0].kind === 'name' || !isChanged(hole, source))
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
