// Answers a line of code in its writer's own names and values. Whatever is not certain stays a hole.
import type { LanguageId, Pair } from '../catalog/languages.ts';
import { type HolePlace, holePlaces, type PhraseCode } from '../catalog/phrase.ts';
import { compact, type Tokens } from '../catalog/tokens.ts';
import { fits, foldsInGo, isChanged } from './argument-place.ts';
import { typed } from './argument-type.ts';
import { type Match, matchPhrase } from './match-phrase.ts';
import { type Argument, leavesOf, readArgument } from './read-argument.ts';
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

interface Translated {
  argument: Argument;
  code: string;
}

const namesIn = (each: Translated | undefined): string[] =>
  each ? leavesOf(each.argument).flatMap((leaf) => (leaf.kind === 'name' ? leaf.name : [])) : [];

/** One name must not come to mean two things: two of the writer's, or one of theirs and a hole that is kept. */
function withoutClashes(
  all: (Translated | undefined)[],
  holeNames: string[],
  language: LanguageId,
): (Translated | undefined)[] {
  const kept = holeNames.filter((_, hole) => !all[hole]);
  const names = all.flatMap(namesIn);
  const clashes = (name: string): boolean =>
    kept.includes(writeName(name, language)) ||
    names.some((other) => other !== name && writeName(other, language) === writeName(name, language));
  const clashing = all.findIndex((each) => namesIn(each).some(clashes));
  return clashing < 0 ? all : withoutClashes(all.with(clashing, undefined), holeNames, language);
}

/** Nothing if the line does not hold the phrase's source side. It may be anywhere in the line. */
export function substitute(line: string, phrase: PhrasePair, { from, to }: Pair): Substitution | undefined {
  const { holes, source, target } = phrase;
  const match = target.holeNames.length > 0 ? matchPhrase(line, source, from) : undefined;
  if (!match) return undefined;
  const translated: (Translated | undefined)[] = holes.map(() => undefined);
  for (const hole of holes.keys()) {
    const read = readArgument(match.args[hole] ?? [], from);
    const found = read && typed(read, hole, phrase);
    if (found === false) return undefined;
    if (!found) continue;
    const [argument, type] = found;
    const earlier = translated.flatMap((each) => each?.argument ?? []);
    const canStand = fits(argument, hole, target, to) && (argument.kind === 'name' || !isChanged(hole, source));
    const code =
      canStand && !(to === 'go' && foldsInGo(argument, earlier, target)) && writeArgument(argument, type, to);
    if (code) translated[hole] = { argument, code };
  }
  const texts = withoutClashes(translated, target.holeNames, to).map((each) => each?.code);
  const originals = texts.map((text, hole) => text && spaced(match.args[hole] ?? [], from));
  return { source: fill(source, originals, from), target: fill(target, texts, to), match };
}
