// How tightly the languages' infix operators bind. They differ only for the bitwise ones, which are taken here as
// Python has them. `write-argument.ts` does not rely on those.
import { closes, opens } from './lexemes.ts';

const LEVELS = [
  ', : ; = := += -= *= /= %= => -> <- for lambda return yield while with assert del range then val var let const of',
  'if elif else ? .. ..= ...',
  'or || ??',
  'and &&',
  'not',
  '< > <= >= == != === !== in is to until by',
  '|',
  '^',
  '& :+ +:',
  '<< >>',
  '+ - ++',
  '* / // % @',
  'as',
  'sign',
  '**',
];
const levelByOperator = new Map(
  LEVELS.flatMap((level, at) => level.split(' ').map((operator) => [operator, at] as const)),
);
const SIGN = LEVELS.indexOf('sign');
/** Of a name, a literal, a call, or anything in brackets. */
export const TIGHTEST = LEVELS.length;

export const levelOf = (operator: string): number | undefined =>
  operator === 'sign' ? undefined : levelByOperator.get(operator);

/** The level of the operator at a position, if one is there. A minus that follows no operand is a sign. */
function levelAt(texts: readonly string[], at: number): number | undefined {
  const [before = '(', text = ''] = [texts[at - 1], texts[at]];
  if (before === '.') return undefined;
  const isSign = /^[-+~!]$/.test(text) && (opens(before) || levelOf(before) !== undefined);
  return isSign ? SIGN : levelOf(text);
}

/** The position and level of each operator that is not inside brackets. */
export function outerOperators(texts: readonly string[]): { at: number; level: number }[] {
  let depth = 0;
  return texts.flatMap((text, at) => {
    depth += Number(opens(text)) - Number(closes(text));
    const level = depth === 0 ? levelAt(texts, at) : undefined;
    return level === undefined ? [] : { at, level };
  });
}

/** How tightly an expression holds together: the level of its loosest operator. */
export const tightnessOf = (texts: readonly string[]): number =>
  Math.min(TIGHTEST, ...outerOperators(texts).map(({ level }) => level));

/** How tightly an expression must hold together to stand from `start` to `end` as one operand, without brackets. */
export function tightnessNeeded(texts: readonly string[], start: number, end: number): number {
  const left = levelAt(texts, start - 1) ?? 0;
  const right = /^([.([]|\?\.|::)$/.test(texts[end] ?? '') ? TIGHTEST : (levelOf(texts[end] ?? '') ?? 0);
  // `**` groups from the right, and takes a sign after it.
  return Math.max(texts[start - 1] === '**' ? SIGN : left + 1, texts[end] === '**' ? TIGHTEST : right);
}
