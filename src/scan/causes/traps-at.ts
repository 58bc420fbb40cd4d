import type { LanguageId } from '../../catalog/languages.ts';
import type { Certainty } from '../finding.ts';
import type { Syntax } from '../python/syntax.ts';
import { lookCloser } from './closer-look.ts';
import type { Verdict } from './phrase-verdicts.ts';

/** What one rule or one declared difference says about a piece of code. */
export interface Warning extends Verdict {
  card: string;
  /** The phrase that declared it, if no rule did. */
  phrase?: string;
}

type Trap = Warning & { certainty: Certainty; isUnlikely: boolean };

/** Settles the warnings about one piece of code, so that it has each cause at most once. */
export function trapsAt(node: Syntax, warnings: Warning[], target: LanguageId): Trap[] {
  const declared = warnings.filter(({ phrase }) => phrase !== undefined);
  const isRuledOut = ({ card, risk }: Warning): boolean =>
    declared.some((other) => other.card === card && other.risk.cause === risk.cause && !other.certainty);
  const byRules = warnings.filter(
    (each) => each.phrase === undefined && (each.certainty === 'sure' || !isRuledOut(each)),
  );

  const byCause = new Map<string, Trap>();
  // A rule's card comes first, as it is about this very case: a lookbehind, and not searching in general.
  for (const warning of [...byRules.filter(({ risk }) => !risk.minor), ...declared, ...byRules]) {
    const outcome = warning.certainty && lookCloser(warning.risk.cause, node, warning.certainty, target);
    if (!outcome) continue;
    const certainty = outcome === 'minor' ? 'possible' : outcome;
    const key = warning.risk.cause ?? `card ${warning.card}`;
    const trap = byCause.get(key) ?? { ...warning, certainty, isUnlikely: outcome === 'minor' };
    byCause.set(key, certainty === 'sure' ? { ...trap, certainty, isUnlikely: false } : trap);
  }
  return [...byCause.values()];
}
