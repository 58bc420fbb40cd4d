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

/** Settles the warnings about one piece of code, so that it has each cause at most once. */
export function trapsAt(node: Syntax, warnings: Warning[], target: LanguageId): (Warning & { certainty: Certainty })[] {
  const byCause = new Map<string, Warning & { certainty: Certainty }>();
  const declared = warnings.filter(({ phrase }) => phrase !== undefined);
  for (const warning of [...declared, ...warnings.filter(({ phrase }) => phrase === undefined)]) {
    const { card, risk, phrase } = warning;
    const onSameCard = phrase === undefined ? declared.filter((other) => other.card === card) : [];
    const isRuledOut = onSameCard.some((other) => other.risk.cause === risk.cause && !other.certainty);
    if (!warning.certainty || (isRuledOut && warning.certainty === 'possible')) continue;
    const certainty = lookCloser(risk.cause, node, warning.certainty, target);
    const key = risk.cause ?? `card ${card}`;
    const earlier = byCause.get(key);
    if (certainty && (!earlier || (certainty === 'sure' && earlier.certainty !== 'sure'))) {
      byCause.set(key, { ...warning, certainty });
    }
  }
  return [...byCause.values()];
}
