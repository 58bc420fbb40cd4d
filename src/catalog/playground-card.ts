import type { Outcome, RunSettings } from './card.ts';
import type { ByLanguage, LanguageId } from './languages.ts';

export interface PlaygroundProgram {
  code: string;
  recording?: Outcome & { toolchain: string };
  /** How it is known to behave differently in the browser, as the end of a sentence. */
  mismatch?: string;
}

/** A card as the playground needs it. */
export interface PlaygroundCard {
  id: string;
  title: string;
  path: string;
  compare: 'values' | 'exact';
  run?: RunSettings;
  programs: ByLanguage<PlaygroundProgram>;
  traps: (PlaygroundProgram & { language: LanguageId; from: LanguageId })[];
}

export const playgroundCardPath = (id: string): string => `data/playground/${encodeURIComponent(id)}.json`;
