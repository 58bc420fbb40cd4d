import type { LanguageId } from '../../catalog/languages.ts';
import type { Certainty } from '../finding.ts';
import type { Syntax } from '../python/syntax.ts';

/** Takes a place's certainty so far and gives the final one, or nothing where there is no trap. */
export type Look = (node: Syntax, certainty: Certainty, target: LanguageId) => Certainty | undefined;
