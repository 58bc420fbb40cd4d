import { OPERATOR, piecesOf, stem } from './words.ts';

const WORD = new RegExp(`[\\p{L}\\p{N}_]+(?:-\\p{L}+)*|${OPERATOR.source}`, 'gu');

/** Cuts text at the words and operators that matched, which are the pieces at odd positions. */
export function splitAtMatches(text: string, terms: readonly string[]): string[] {
  const matches = (word: string): boolean =>
    piecesOf(word).some(({ whole, parts }) => [whole, ...parts].some((part) => terms.includes(stem(part))));

  const pieces: string[] = [];
  let end = 0;
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (!matches(word)) continue;
    pieces.push(text.slice(end, index), word);
    end = index + word.length;
  }
  return [...pieces, text.slice(end)];
}
