import type { Card } from './card.ts';
import { everydayFirst } from './listing.ts';

/** The cards that people need most, in that order. The front page shows the first, and the essentials as many as fit. */
export const everydayCards: string[] = `
  dict-get-default floor-division enumerate list-comprehension sort-by-key str-join str-split f-string zip counter
  list-slice list-append dict-contains str-length str-strip parse-int sum any-all filter list-reverse
  conditional-expression dict-set-item round str-replace dedupe substring dict-items lambda modulo list-contains

  for-each range-loop define-function is-none truthiness tuple-unpacking dict-literal list-literal dict-merge
  dict-keys-values dict-pop sorted min-max max-by-key str-contains starts-ends-with str-case to-string
  fixed-decimals parse-float true-division power list-index list-concat reduce map-function group-by flatten
  regex-search regex-replace regex-find-all set-literal set-add try-except raise-error dataclass read-file
  write-file json-parse json-write print-values none-fallback dict-comprehension find-first sort-descending
  split-lines split-whitespace str-concat int-float-conversion isinstance

  while-loop if-elif-else range-step list-pop list-extend list-copy dict-map-values dict-get-optional pad-align
  regex-groups regex-fullmatch path-join path-exists read-lines environment-variable command-line-arguments
  current-time sleep random-number default-argument varargs multiple-return-values with-resource assert enum
  copy-with-changes sum-of-field list-prepend or-default utf8-encode-decode boolean-operators debug-repr
  dict-sort-by-value drop-missing tuple exit-status import-alias make-directories date-format generator-expression
`
  .trim()
  .split(/\s+/);

/** By category, and within each the most used first. */
export function inReadingOrder(cards: Card[]): Card[] {
  const order = cards.map(({ category }) => category);
  return everydayFirst(cards, everydayCards).sort((a, b) => order.indexOf(a.category) - order.indexOf(b.category));
}
