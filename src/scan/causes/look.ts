import type { LanguageId } from '../../catalog/languages.ts';
import type { Certainty } from '../finding.ts';
import type { Syntax } from '../python/syntax.ts';

/**
 * Takes a place's certainty so far and gives the final one, or nothing where there is no trap. `minor` is for a trap
 * that is possible, though the code around it makes it unlikely.
 */
export type Look = (node: Syntax, certainty: Certainty, target: LanguageId) => Certainty | 'minor' | undefined;
