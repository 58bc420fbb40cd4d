import type { DetectRule } from '../catalog/detect-rule.ts';
import type { ByLanguage, LanguageId } from '../catalog/languages.ts';
import type { Prefilter } from './rules/rule-index.ts';

export const SCAN_DATA_PATH = 'data/scan.json';

/** A card's rule without its examples. With each pattern's prefilter, it need be compiled only when it might match. */
export type BuiltRule = Omit<DetectRule, 'finds' | 'skips'> & { prefilter: Prefilter[] };

/** How the obvious translation from Python goes wrong, worst first. */
export const trapEffects = {
  silent: 'Silent wrong answer',
  runtime: 'Error at run time',
  compile: 'Caught by the compiler',
} as const;

export type TrapEffect = keyof typeof trapEffects;

export interface ScanCard {
  id: string;
  title: string;
  /** The languages that it has besides Python. */
  languages: LanguageId[];
  traps: ByLanguage<TrapEffect>;
  rules: BuiltRule[];
}

export interface LibraryRow {
  /** `TABLE#ROW`, which is also the key of its cells in `data/cells/`. */
  id: string;
  job: string;
  imports: string[];
  /** The targets that it is for, if not all. */
  to?: LanguageId[];
}

/** All that the scanner knows of the content. Where two rules say as much, the earlier card wins. */
export interface ScanData {
  cards: ScanCard[];
  libraries: LibraryRow[];
}

/** Reads a JSON file of the built site. */
export type ReadData = <Data>(path: string) => Promise<Data>;
