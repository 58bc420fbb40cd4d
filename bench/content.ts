import { readFileSync } from 'node:fs';
import { trapFor } from '../src/catalog/card.ts';
import { type LanguageId, pairName } from '../src/catalog/languages.ts';
import { checkedContent } from '../src/verify/checked-content.ts';
import type { Figure } from './figure.ts';

const wanted: [from: LanguageId, to: LanguageId, cards: number, traps: number][] = [
  ['python', 'clojure', 450, 50],
  ['python', 'scala', 450, 50],
  ['python', 'go', 450, 50],
  ['java', 'scala', 450, 30],
  ['java', 'clojure', 450, 30],
  ['java', 'go', 450, 40],
  ['typescript', 'rust', 550, 90],
  ['typescript', 'go', 550, 70],
  ['typescript', 'python', 550, 50],
  ['python', 'rust', 600, 110],
  ['python', 'typescript', 550, 50],
  ['go', 'python', 600, 40],
  ['ruby', 'clojure', 450, 70],
  ['common-lisp', 'clojure', 80, 10],
  ['go', 'rust', 120, 0],
  ['clojure', 'elixir', 50, 0],
  ['clojure', 'haskell', 30, 0],
  ['python', 'erlang', 30, 0],
  ['python', 'fsharp', 30, 0],
];

export function measure(): Promise<Figure[]> {
  const { cards: all, tables, guides } = checkedContent().content;
  const cards = all.filter((card) => card.category !== 'examples');
  const pairs = wanted.map(([from, to, leastCards, leastTraps]): Figure => {
    const count = cards.filter(({ snippets }) => snippets[from] && snippets[to]).length;
    const traps = cards.filter((card) => trapFor(card, { from, to })).length;
    return {
      name: `${pairName({ from, to })}: cards / traps`,
      measured: `${count} / ${traps}`,
      target: leastTraps > 0 ? `${leastCards} / ${leastTraps}` : `${leastCards}`,
      met: count >= leastCards && traps >= leastTraps,
    };
  });

  // Each line is a construct, the card that teaches it, and text that the card's Python must show.
  const constructs = readFileSync(new URL('data/common-constructs.tsv', import.meta.url), 'utf8')
    .trimEnd()
    .split('\n');
  const taught = constructs.filter((line) => {
    const [, id, pattern] = line.split('\t');
    const code = cards.find((card) => card.id === id)?.snippets.python?.code;
    return pattern && code && new RegExp(pattern, 'ms').test(code);
  });
  return Promise.resolve([
    ...pairs,
    {
      name: `Of the ${constructs.length} most used Python constructs, those shown on a card`,
      measured: `${taught.length}`,
      target: '270',
      met: taught.length >= 270,
    },
    {
      name: 'Cards / worked examples / tables / guides',
      measured: [cards.length, all.length - cards.length, tables.length, guides.length].join(' / '),
    },
  ]);
}
