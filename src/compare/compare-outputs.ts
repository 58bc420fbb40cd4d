import type { LanguageId } from '../catalog/languages.ts';
import { firstDifference, type Mismatch } from './first-difference.ts';
import { notationOf } from './notations.ts';
import { type Overlooked, tentatively } from './overlooked.ts';
import { Printout } from './printout.ts';
import { agreementInLine } from './prose.ts';
import type { Span, Value } from './value.ts';

export interface Output {
  language: LanguageId;
  text: string;
}

export type Comparison =
  /** `overlooked` has the first example of each kind. */
  | { same: true; overlooked: Overlooked[] }
  /**
   * The spans mark the first differing value in each text. One is empty where that side has ended.
   * With `cutShort`, that side's span is where its printing left something out, so the values may yet agree.
   */
  | { same: false; left: Span; right: Span; cutShort?: 'left' | 'right' };

const LINE = /[^\n]*\n|[^\n]+/y;
const GOES_ON = /[[({,]\n$/;

const spanOf = ({ start, end }: Span): Span => ({ start, end });

/** Says whether two programs printed the same values, or with `exact` the same text, and if not where they part. */
export function compareOutputs(left: Output, right: Output, mode: 'values' | 'exact' = 'values'): Comparison {
  const [a, b] = [
    new Printout(left.text, notationOf(left.language)),
    new Printout(right.text, notationOf(right.language)),
  ];
  const overlooked: Overlooked[] = [];
  const mismatch = firstMismatch(a, b, mode, overlooked);

  const cutIn = (printout: Printout, span: Span | undefined): Span | undefined =>
    printout.cuts().find((cut) => !span || (cut.start < span.end && span.start < cut.end));
  const [leftCut, rightCut] = [cutIn(a, mismatch?.[0]), cutIn(b, mismatch?.[1])];
  if (mismatch ?? leftCut ?? rightCut) {
    const nowhere = { start: 0, end: 0 };
    return {
      same: false,
      left: spanOf(leftCut ?? mismatch?.[0] ?? nowhere),
      right: spanOf(rightCut ?? mismatch?.[1] ?? nowhere),
      cutShort: leftCut ? 'left' : rightCut && 'right',
    };
  }
  const kinds = [...new Set(overlooked.map(({ kind }) => kind))];
  const firsts = kinds.flatMap((kind) => overlooked.find((each) => each.kind === kind) ?? []);
  return {
    same: true,
    overlooked: firsts.map((each) => ({ ...each, left: spanOf(each.left), right: spanOf(each.right) })),
  };
}

function firstMismatch(
  a: Printout,
  b: Printout,
  mode: 'values' | 'exact',
  overlooked: Overlooked[],
): Mismatch | undefined {
  if (a.cursor.text === b.cursor.text) return undefined;
  while (!a.cursor.done || !b.cursor.done) {
    if (passSameLine(a, b, mode)) continue;
    const mismatch = mode === 'exact' ? passWords(a, b) : passValues(a, b, overlooked);
    if (mismatch) return mismatch;
  }
  return undefined;
}

function pass(a: Printout, x: Span, b: Printout, y: Span): undefined {
  a.cursor.position = x.end;
  b.cursor.position = y.end;
  return undefined;
}

/** A line that is the same on both sides needs no reading, unless it opens a collection that goes on below. */
function passSameLine(a: Printout, b: Printout, mode: 'values' | 'exact'): boolean {
  const { text, position } = a.cursor;
  const line = position === 0 || text[position - 1] === '\n' ? a.cursor.peek(LINE) : undefined;
  if (line === undefined || line !== b.cursor.peek(LINE) || (mode === 'values' && GOES_ON.test(line))) return false;
  a.cursor.take(line);
  b.cursor.take(line);
  return true;
}

function passWords(a: Printout, b: Printout): Mismatch | undefined {
  const [x, y] = [a.word(), b.word()];
  return a.printed(x) === b.printed(y) ? pass(a, x, b, y) : [x, y];
}

/** Moves both sides past the first readings that agree. If none do, gives the mismatch that came furthest. */
function passValues(a: Printout, b: Printout, overlooked: Overlooked[]): Mismatch | undefined {
  const [xs, ys] = [a.readings(), b.readings()];
  let furthest: Mismatch | undefined;
  for (const [x, y] of pairsOfReadings(a, xs, b, ys)) {
    if (!x || !y) continue;
    const mismatch = tentatively(overlooked, () => differenceInLine(a, x, b, y, overlooked));
    if (!mismatch) return pass(a, x, b, y);
    if (!furthest || mismatch[0].start + mismatch[1].start > furthest[0].start + furthest[1].start) furthest = mismatch;
  }
  return furthest;
}

function* pairsOfReadings(
  a: Printout,
  xs: [Value, ...Value[]],
  b: Printout,
  ys: [Value, ...Value[]],
): Generator<[Value | undefined, Value | undefined]> {
  for (const x of xs) for (const y of ys) yield [x, y];
  for (const x of xs) yield [x, b.readingLike(x)];
  for (const y of ys) yield [a.readingLike(y), y];
  const [[x], [y]] = [xs, ys];
  for (const text of textsOf(x, a, y)) yield [x, b.readingAs(text)];
  for (const text of textsOf(y, b, x)) yield [a.readingAs(text), y];
}

/**
 * One side's single value may be several words on the other: a quoted string that was printed bare there, or
 * prose that only this notation took for a collection.
 */
function textsOf(value: Value, printout: Printout, other: Span): string[] {
  if (value.start === value.end) return [];
  const texts = [printout.printed(value), ...(value.kind === 'scalar' ? [value.text] : [])];
  // A shorter match would cut the other side's value in two.
  return texts.filter((text) => text === '' || text.length >= other.end - other.start);
}

function differenceInLine(
  a: Printout,
  x: Value,
  b: Printout,
  y: Value,
  overlooked: Overlooked[],
): Mismatch | undefined {
  if (a.printed(x) === b.printed(y)) return undefined;
  const inLine = agreementInLine({ value: x, text: a.cursor.text }, { value: y, text: b.cursor.text });
  const { length } = overlooked;
  const mismatch = firstDifference(x, y, overlooked) ?? (inLine ? undefined : ([x, y] satisfies Mismatch));
  if (typeof inLine === 'object' && overlooked.length === length) overlooked.push({ ...inLine, left: x, right: y });
  return mismatch;
}
