// localStorage for drafts: it tells of changes, and holds in memory what the browser refuses.
import { useSyncExternalStore } from 'react';
import { readStored, writeStored } from '../../ui/storage.ts';

/** What storage refused. It lasts as long as the page. Undefined stands for a removal. */
const unsaved = new Map<string, object | undefined>();
const listeners = new Set<() => void>();
let revision = 0;
let hasAskedToPersist = false;

function announce(): void {
  revision++;
  listeners.forEach((listener) => listener());
}

/** Calls back when another tab has written, or may have while this one was frozen. */
export function watchOtherTabs(listener: () => void): () => void {
  const watching = new AbortController();
  for (const type of ['storage', 'pageshow', 'focus']) addEventListener(type, listener, { signal: watching.signal });
  return () => watching.abort();
}

function watch(listener: () => void): () => void {
  listeners.add(listener);
  // One listener serves the page for as long as it lasts, since adding it again does nothing.
  watchOtherTabs(announce);
  return () => void listeners.delete(listener);
}

/** Renders again whenever any draft changes. */
export const useDraftChanges = (): number => useSyncExternalStore(watch, () => revision);

export const hasUnsavedDrafts = (): boolean => [...unsaved.values()].some(Boolean);

/** The fields of what is under a key, unchecked. */
export const readKey = (key: string): Record<string, unknown> =>
  Object(unsaved.has(key) ? unsaved.get(key) : readStored(key));

/** A stored time, or 0 for one that no date can show. */
export const timeOf = (stored: unknown): number => new Date(Number(stored)).getTime() || 0;

export function writeKey(key: string, value: object): void {
  if (writeStored(key, value)) unsaved.delete(key);
  else unsaved.set(key, value);
  // Otherwise a browser may clear the site's storage, as Safari does after a week without a visit.
  if (!hasAskedToPersist) void navigator.storage?.persist?.().catch(() => {});
  hasAskedToPersist = true;
  announce();
}

export function removeKey(key: string): void {
  try {
    localStorage.removeItem(key);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, undefined);
  }
  announce();
}

function storedKeys(): string[] {
  try {
    return Object.keys(localStorage);
  } catch {
    return [];
  }
}

/** What follows the prefix, for each key that has it. */
export function namesUnder(prefix: string): string[] {
  const keys = new Set([...storedKeys(), ...unsaved.keys()]);
  return [...keys].flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : []));
}
