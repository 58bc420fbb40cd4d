import type { Cause } from '../catalog/cause.ts';
import type { DetectRule } from '../catalog/detect-rule.ts';
import type { ByLanguage, LanguageId } from '../catalog/languages.ts';
import type { Risk, TrapEffect } from './finding.ts';
import type { Prefilter } from './rules/rule-index.ts';

export const SCAN_DATA_PATH = 'data/scan.json';

/** A card's rule without its examples. With each pattern's prefilter, it need be compiled only when it might match. */
export type BuiltRule = Omit<DetectRule, 'finds' | 'skips'> & { prefilter: Prefilter[] };

/** The type of a phrase's hole, as far as inference can tell types apart. */
export interface HoleType {
  name: string;
  item?: HoleType;
}

/** A checked phrase as a pattern, with the differences that it declares. */
export interface PhraseRule {
  id: string;
  pattern: string;
  prefilter: Prefilter;
  holes: { name: string; types: HoleType[] }[];
  /** How much its shape says: it names a method or a library's function, calls a builtin such as `len`, or neither. */
  form: 'named' | 'builtin' | 'syntax';
  differences: { target: LanguageId; cause: string; holes: number[]; variant: number; effect: TrapEffect }[];
}

export type ScanCause = Pick<Cause, 'id' | 'title' | 'text' | 'harm' | 'condition'>;

export interface ScanCard {
  id: string;
  title: string;
  /** The languages that it has besides Python. */
  languages: LanguageId[];
  traps: ByLanguage<Risk>;
  rules: BuiltRule[];
  phrases: PhraseRule[];
}

/** What a rule warns of in one target: its card's trap, or else a cause that the rule itself names. */
export function riskOf(
  { traps, phrases }: ScanCard,
  { trap, targets, cause, minor }: BuiltRule,
  target: LanguageId,
): Risk | undefined {
  if (!trap || !(targets?.includes(target) ?? true)) return undefined;
  if (!cause) return traps[target] && { ...traps[target], minor };
  const declared = phrases
    .flatMap(({ differences }) => differences)
    .filter((difference) => difference.target === target);
  return {
    cause,
    effect: [traps[target], ...declared].find((risk) => risk?.cause === cause)?.effect ?? 'silent',
    minor,
  };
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
  causes: ScanCause[];
  libraries: LibraryRow[];
  /** The languages that `phrasebook check` can run. */
  checkTargets: LanguageId[];
}

/** Reads a JSON file of the built site. */
export type ReadData = <Data>(path: string) => Promise<Data>;
