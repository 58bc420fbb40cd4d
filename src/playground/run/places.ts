import type { LanguageId } from '../../catalog/languages.ts';
import { pinnedLibraries } from '../../catalog/libraries.ts';
import { isRuntimeId, type Manifest } from '../../runtimes/manifest.ts';
import type { Side } from '../subject.ts';
import type { LocalStatus } from './local-server.ts';

export type Place = 'browser' | 'local';

/** What can run code, as far as is known. */
export interface Abilities {
  local: LocalStatus;
  manifest?: Manifest;
}

const runsInBrowser = (language: LanguageId, { manifest }: Abilities): boolean =>
  isRuntimeId(language) && !manifest?.runtimes[language].missing;

export function placesFor(language: LanguageId, abilities: Abilities): Place[] {
  return [
    ...(runsInBrowser(language, abilities) ? (['browser'] as const) : []),
    ...(abilities.local === 'ready' ? (['local'] as const) : []),
  ];
}

/** The browser, which needs no trust and no installation, unless its answer would be second best. */
export function usualPlace({ language, original }: Side, code: string, abilities: Abilities): Place {
  const browserSuits =
    runsInBrowser(language, abilities) &&
    language !== 'clojure' &&
    !original?.mismatch &&
    pinnedLibraries(language, code).length === 0;
  return abilities.local === 'ready' && !browserSuits ? 'local' : 'browser';
}
