import type { LanguageId } from '../catalog/languages.ts';
import { holePlaces, type PhraseCode } from '../catalog/phrase.ts';
import { closes, isName, lexemesOf, opens } from './lexemes.ts';
import { textIn } from './read-argument.ts';
import { levelOf, tightnessNeeded, tightnessOf } from './precedence.ts';

/** A line with more lexemes than this is not looked into, since the ways to divide it grow quickly. */
const MAX_LEXEMES = 70;

export interface Match {
  /** For each hole, the lexemes that stand in it. Nothing for a hole that is not in the part that matched. */
  args: (string[] | undefined)[];
  /** The share of the line's lexemes that the phrase and its arguments span. */
  span: number;
  /** How many lexemes of the phrase's own were found. */
  size: number;
  /** Otherwise only a call inside the phrase matched, such as `enumerate(xs)`. */
  isWhole: boolean;
}

/** A phrase's lexemes. `holes` has a hole's number where one stands, and `locals` the names that the phrase binds. */
interface Pattern {
  texts: string[];
  holes: number[];
  locals: string[];
}

type Source = Pick<PhraseCode, 'code' | 'holeNames'>;

function patternOf(source: Source, language: LanguageId): Pattern {
  const places = holePlaces(source, language);
  // A person pastes one line, which in Clojure may be all of a phrase that is laid out on several.
  const code = language === 'clojure' ? source.code : source.code.replace(/\s*[:;{]?(\n[^]*)?$/, '');
  const lexemes = lexemesOf(code, language);
  const bound = [...code.matchAll(/\b(?:for|lambda) ([\w, ]+?)(?: in |:)|^([\w, ]+?) :?= /g)].flatMap(([, a, b]) =>
    (a ?? b ?? '').split(/\W+/),
  );
  return {
    texts: lexemes.map(({ text }) => text),
    holes: lexemes.map(({ start }) => places.find((place) => place.start === start)?.hole ?? -1),
    locals: bound.filter((name) => !source.holeNames.includes(name)),
  };
}

/** Where a stretch that begins at `start` can end with its brackets closed, the longest first. */
function endsFrom(texts: string[], start: number): number[] {
  const ends: number[] = [];
  for (let [end, depth] = [start, 0]; end < texts.length; end++) {
    depth += Number(opens(texts[end] ?? '')) - Number(closes(texts[end] ?? ''));
    if (depth < 0) break;
    if (depth === 0) ends.unshift(end + 1);
  }
  return ends;
}

const isOperand = (text: string | undefined): boolean =>
  text !== undefined && levelOf(text) === undefined && !/^([.~!]|\?\.|::)$/.test(text);

/** The calls in a pattern that hold all of its holes, as ranges. */
function callsIn({ texts, holes }: Pattern): [number, number][] {
  const all = new Set(holes).size;
  return texts.flatMap((text, start): [number, number][] => {
    // A method of a hole, as in `d.items()`, or a function.
    const open = (holes[start] ?? -1) >= 0 && texts[start + 1] === '.' ? start + 3 : start + 1;
    if (texts[open] !== '(' || !/^\w/.test(text) || !isOperand(text) || texts[start - 1] === '.') return [];
    const end = endsFrom(texts, open).at(-1) ?? start;
    return new Set(holes.slice(start, end)).size === all && end - start < texts.length ? [[start, end]] : [];
  });
}

function find(
  line: string[],
  { texts, holes, locals }: Pattern,
  language: LanguageId,
): Omit<Match, 'isWhole'> | undefined {
  const isLisp = language === 'clojure';
  const args: Match['args'] = [];
  const renamed = new Map<string, string>();
  const isStatement = !isLisp && tightnessOf(texts) === 0;

  function endsForHole(part: number, at: number): number[] {
    if (isLisp) return endsFrom(line, at).slice(-1);
    const needed = tightnessNeeded(texts, part, part + 1);
    return endsFrom(line, at).filter((end) => {
      const isComplete =
        isOperand(line[end - 1]) && line[at] !== '.' && (isOperand(line[at]) || /^([-+~!]|not)$/.test(line[at] ?? ''));
      // `-7 // 2` divides minus seven, but `-7 ** 2` does not raise it.
      return isComplete && tightnessOf(line.slice(at, end)) >= needed;
    });
  }

  /** Whether what matched is one operand in the line, and not the tail of one and the head of the next. */
  function standsAlone(start: number, end: number): boolean {
    if (isLisp) return true;
    const endsInHole = (holes.at(-1) ?? -1) >= 0;
    if (endsInHole && /^([.([]|\?\.|::)$/.test(line[end] ?? '')) return false;
    return isStatement || tightnessOf(line.slice(start, end)) >= tightnessNeeded(line, start, end);
  }

  function isSame(wanted: string, found: string, before: string | undefined): boolean {
    if (locals.includes(wanted) && before !== '.') {
      if (!renamed.has(wanted) && isName(found, language)) renamed.set(wanted, found);
      return renamed.get(wanted) === found || found === '_';
    }
    const text = textIn(wanted, language);
    return wanted === found || (text !== undefined && text === textIn(found, language));
  }

  function rest(start: number, part: number, at: number): number | undefined {
    if (part === texts.length) return standsAlone(start, at) ? at : undefined;
    const hole = holes[part] ?? -1;
    if (hole < 0)
      return isSame(texts[part] ?? '', line[at] ?? '', texts[part - 1]) ? rest(start, part + 1, at + 1) : undefined;
    const known = args[hole];
    for (const end of endsForHole(part, at)) {
      args[hole] = line.slice(at, end);
      const last = !known || known.join(' ') === args[hole].join(' ') ? rest(start, part + 1, end) : undefined;
      if (last !== undefined) return last;
    }
    args[hole] = known;
    return undefined;
  }

  for (const start of line.keys()) {
    const before = line[start - 1];
    if (!isLisp && (/^(\??\.|::)$/.test(before ?? '') || (isOperand(before) && !opens(before ?? '')))) continue;
    renamed.clear();
    const end = rest(start, 0, start);
    if (end !== undefined)
      return { args, span: (end - start) / line.length, size: holes.filter((hole) => hole < 0).length };
  }
  return undefined;
}

/** The whole phrase, then each call in it. None for a phrase that is all hole or has none. */
function patternsOf(source: Source, language: LanguageId): Pattern[] {
  const whole = patternOf(source, language);
  if (!whole.holes.some((hole) => hole >= 0) || !whole.holes.includes(-1)) return [];
  const calls = language === 'clojure' ? [] : callsIn(whole);
  return [
    whole,
    ...calls.map((range) => ({ ...whole, texts: whole.texts.slice(...range), holes: whole.holes.slice(...range) })),
  ];
}

/** One line is tried against many phrases in a row, and each phrase against many lines. */
const patterns = new WeakMap<Source, Pattern[]>();
let last = { code: '', language: '', line: [] as string[] };

/** Finds a phrase in a line of the same language, with whatever stands in its holes. */
export function matchPhrase(code: string, source: Source, language: LanguageId): Match | undefined {
  if (last.code !== code || last.language !== language) {
    last = { code, language, line: lexemesOf(code.trim().replace(/\s*[:;{]$/, ''), language).map(({ text }) => text) };
  }
  const { line } = last;
  if (line.length > MAX_LEXEMES) return undefined;
  if (!patterns.has(source)) patterns.set(source, patternsOf(source, language));
  for (const [order, pattern] of (patterns.get(source) ?? []).entries()) {
    const { texts, holes, locals } = pattern;
    const mayBeThere = texts.every(
      (text, at) => holes[at] !== -1 || line.includes(text) || locals.includes(text) || /["']/.test(text),
    );
    const match = mayBeThere ? find(line, pattern, language) : undefined;
    if (match) return { ...match, isWhole: order === 0 };
  }
  return undefined;
}
