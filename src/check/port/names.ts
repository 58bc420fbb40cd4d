import { plainName } from '../value.ts';

const wordsOf = (name: string): string[] =>
  name
    .replace('->', '-to-')
    .split(/[^\p{L}\p{N}]+|(?<=[\p{Ll}\p{N}])(?=\p{Lu})/u)
    .filter(Boolean)
    .map((word) => word.toLowerCase());

/** A type's name without its package or what it is nested in. */
export const shortName = (name: string): string => name.replace(/.*[.$:]/, '');

export const snakeCase = (name: string): string => wordsOf(name).join('_');
export const kebabCase = (name: string): string => wordsOf(name).join('-');
export const camelCase = (name: string): string =>
  snakeCase(name).replace(/_(.)/g, (_, first: string) => first.toUpperCase());

/** Leaves out what conventions add: `is_member` is Clojure's `member?`, and `get_total` is Go's `Total`. */
function stem(name: string): string {
  const words = wordsOf(name);
  return (words.length > 1 && ['is', 'get'].includes(words[0] ?? '') ? words.slice(1) : words).join('');
}

/** The items that have this name in some spelling. Those that differ only in case and separators are preferred. */
export function allNamed<Item>(name: string, items: readonly Item[], nameOf: (item: Item) => string): Item[] {
  for (const key of [plainName, stem]) {
    const wanted = key(name);
    const found = items.filter((item) => key(nameOf(item)) === wanted);
    if (found.length > 0 && wanted) return found;
  }
  return [];
}

/**
 * For each of `names`, its position among `others`, or -1. If as many are left over on each side, they pair off in
 * order: a port may call `x` and `y` `Col` and `Row`.
 */
export function pairNames(names: readonly string[], others: readonly string[], inOrder = true): number[] {
  const free = new Set(others.keys());
  const take = (position: number | undefined): number =>
    position !== undefined && free.delete(position) ? position : -1;
  const positions = names
    .map((name) => take([...free].find((position) => others[position] === name)))
    .map((found, index) =>
      found >= 0 ? found : take(allNamed(names[index] ?? '', [...free], (position) => others[position] ?? '')[0]),
    );
  if (!inOrder || positions.filter((found) => found < 0).length !== free.size) return positions;
  return positions.map((found) => (found >= 0 ? found : take([...free][0])));
}

/** Go's constants often carry their type's name, or a part of it: `StatusPaid` of `OrderStatus`. */
export function memberNames(type: string, names: readonly string[]): string[] {
  const own = wordsOf(type);
  const split = names.map(wordsOf);
  const isShared = (end: 0 | -1): boolean =>
    split.every((words) => words.length > 1 && words.at(end) === split[0]?.at(end)) &&
    own.includes(split[0]?.at(end) ?? '');
  for (const end of [0, -1] as const) {
    while (split.length > 0 && isShared(end)) for (const words of split) words.splice(end, 1);
  }
  return split.map((words) => words.join('_'));
}
