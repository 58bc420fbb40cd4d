import type { Pair } from '../../catalog/languages.ts';
import { indexPaths } from '../../search/index-format.ts';
import type { Answer, Search } from '../../search/search.ts';
import { loadData, waitingFor } from '../../ui/data.ts';

let search: Search | undefined;

async function answer(query: string, pair: Pair): Promise<Answer> {
  if (!search) {
    const [{ createSearch }] = await Promise.all([import('../../search/search.ts'), ...indexPaths(pair).map(loadData)]);
    search ??= createSearch(loadData);
  }
  return search(query, pair);
}

/** Loads the engine and the pair's index on first use. The same question gets the same promise, as React needs. */
export const ask = (query: string, { from, to }: Pair): Promise<Answer> =>
  waitingFor(`search ${from} ${to} ${query}`, () => answer(query, { from, to }));

/** Gets ready for typing. The first query of words and the first of code each build a part of the index. */
export function prepare(pair: Pair): void {
  ask('list', pair).then(
    () => setTimeout(() => void ask('xs.sort(key=f)', pair)),
    // The results page reports a failure, if it comes to a search.
    () => {},
  );
}
