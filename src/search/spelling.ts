import Fuse from 'fuse.js/basic';
import type { PairIndex } from './pair-index.ts';
import { stem } from './words.ts';

const MAX_COMPLETIONS = 6;

function letterMask(word: string): number {
  let mask = 0;
  for (let index = 0; index < word.length; index++) mask |= 1 << (word.charCodeAt(index) % 32);
  return mask;
}

function countBits(mask: number): number {
  let count = 0;
  for (let rest = mask; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** Whether two words differ only in the order of two neighbouring letters. */
function isSwap(a: string, b: string): boolean {
  const at = Array.from(a).findIndex((letter, index) => letter !== b[index]);
  return b === a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2);
}

/** Whether one word is the other with a letter left out, or with a letter typed twice. */
function isSlip(typed: string, word: string): boolean {
  const isLeftOut = Array.from(word).some((_, at) => at > 0 && word.slice(0, at) + word.slice(at + 1) === typed);
  return isLeftOut || Array.from(word).some((letter, at) => word.slice(0, at) + letter + word.slice(at) === typed);
}

/** The words that an unfinished one could become, the shortest first. */
export function completionsOf(start: string, index: PairIndex): string[] {
  return index
    .wordsStartingWith(start)
    .sort((a, b) => a.length - b.length)
    .slice(0, MAX_COMPLETIONS);
}

/** The word that a misspelt one most likely is. Fuse judges only those of about the same length and letters. */
export function correctionOf(word: string, index: PairIndex): string | undefined {
  if (word.length < 4 || word.length > 30) return undefined;
  const slack = word.length < 9 ? 1 : 2;
  const mask = letterMask(word);
  const near: string[] = [];
  for (const known of index.words) {
    if (Math.abs(known.length - word.length) <= slack && countBits(letterMask(known) ^ mask) <= 2) near.push(known);
  }
  const judged = new Fuse(near, { includeScore: true, ignoreLocation: true, threshold: 0.5 })
    .search(word)
    .map(({ item, score = 1 }) => {
      const counted = Math.round(score * word.length);
      // Fuse counts two swapped letters as two mistakes, and letters missing from either end as none.
      const mistakes = isSwap(word, item) ? 0.9 : Math.max(counted, Math.abs(item.length - word.length));
      const uses = index.postings(stem(item))?.size ?? 0;
      return { item, mistakes: mistakes + (item[0] === word[0] ? 0 : 0.6), uses };
    })
    // One letter makes a short word into another word: `jest` is not "jet", nor "hull" "null".
    .filter(
      ({ item, mistakes }) =>
        mistakes <= slack &&
        ((word.length > 5 && (word.length === item.length || word.at(-1) === item.at(-1))) ||
          isSwap(word, item) ||
          isSlip(word, item)),
    );
  return judged.sort((a, b) => a.mistakes - b.mistakes || b.uses - a.uses)[0]?.item;
}
