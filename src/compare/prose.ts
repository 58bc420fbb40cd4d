import { Cursor } from './cursor.ts';
import type { Agreement } from './scalar-agreement.ts';
import type { Value } from './value.ts';

/** A value that is inside no other, and the whole output that it stands in. */
export interface Placed {
  value: Value;
  text: string;
}

const AFTER_WORD = /(?<=(?:^|\s)\p{L}+ )/uy;
const WORD_FOLLOWS = / \p{Ll}+(?![^\s.,!?])/uy;
const WORDS_FOLLOW = / \p{Ll}+ \p{L}+(?![^\s.,!?])/uy;

const follows = ({ text, value }: Placed, words: RegExp): boolean => Boolean(new Cursor(text, value.end).peek(words));

const isBetweenWords = (side: Placed): boolean =>
  follows(side, WORD_FOLLOWS) && new Cursor(side.text, side.value.start).peek(AFTER_WORD) !== undefined;

const isQuoted = ({ value }: Placed): boolean => value.kind === 'scalar' && value.known === 'text';
const isConstant = ({ value }: Placed): boolean => value.kind === 'scalar' && Boolean(value.literal) && !value.type;

/**
 * For two values that agree and are printed differently. Outside a collection, that difference is also one in the
 * text that a person reads, and in a sentence it is nothing else: `rock 'n' roll`, `None of them`.
 */
export function agreementInLine(left: Placed, right: Placed): Agreement {
  const sides = [left, right];
  if (left.value.wrappers !== right.value.wrappers && sides.every(isBetweenWords)) return false;
  if (isQuoted(left) !== isQuoted(right)) {
    const [quoted, side] = isQuoted(left) ? [left, 'right' as const] : [right, 'left' as const];
    return !isBetweenWords(quoted) && { kind: 'quotes', side };
  }
  if (sides.every(isConstant)) {
    if (sides.every((side) => follows(side, WORDS_FOLLOW))) return false;
    return !sides.every((side) => follows(side, WORD_FOLLOWS)) || { kind: 'spelling' };
  }
  return !sides.every((side) => isQuoted(side) && isBetweenWords(side)) || { kind: 'spelling' };
}
