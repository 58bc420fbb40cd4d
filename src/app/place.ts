import { useCallback, useMemo, useState } from 'react';
import { useSite } from './site-context.ts';

/** The cards of the list that the reader came from, which Next and Previous follow. */
export interface CardList {
  title: string;
  cards: { path: string; title: string }[];
}

/** Where the reader is on a page. It is kept with the page's entry in the history, so Back and a reload find it. */
export interface Place {
  scroll?: number;
  list?: CardList;
  kept?: Record<string, unknown>;
}

export const readPlace = (): Place => history.state ?? {};

export function writePlace(
  place: Place,
  address?: string,
  method: 'pushState' | 'replaceState' = 'replaceState',
): void {
  try {
    history[method](place, '', address);
  } catch {
    // Safari refuses after a hundred quick changes, which typing can reach.
  }
}

export const updatePlace = (change: Place): void => writePlace({ ...readPlace(), ...change });

/** Like `useState`, but Back and a reload keep the value. `name` is unique on the page. */
export function useKept<Value extends string | number | boolean>(
  name: string,
  initial: Value,
): [Value, (value: Value) => void] {
  const { ready } = useSite();
  const [value, setValue] = useState<Value>();
  const kept = useMemo(() => (ready ? readPlace().kept?.[name] : undefined), [ready, name]);
  const keep = useCallback(
    (next: Value): void => {
      setValue(next);
      updatePlace({ kept: { ...readPlace().kept, [name]: next } });
    },
    [name],
  );
  return [value ?? (typeof kept === typeof initial ? (kept as Value) : initial), keep];
}
