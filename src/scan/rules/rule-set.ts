import type { LanguageId } from '../../catalog/languages.ts';
import type { Certainty } from '../finding.ts';
import type { PythonParser } from '../python/parser.ts';
import type { ScanCard } from '../scan-data.ts';
import { compilePattern, type Matcher } from './compile-rule.ts';
import { RuleIndex } from './rule-index.ts';

/** One pattern of a card's rule, as it applies to a target. */
export interface Candidate {
  card: string;
  /** The card's place in the order that settles ties. */
  rank: number;
  trap: Certainty | undefined;
  /** The rule looks for a trap, though perhaps another target's. */
  warns: boolean;
  /** Filled in from `compile` on first use. */
  matcher: Matcher | undefined;
  compile(): Matcher;
  /** Whether it has been tried on the current file. */
  inUse: boolean;
}

/** The rules of the cards that have `target`. */
export function ruleSet(cards: readonly ScanCard[], target: LanguageId, parser: PythonParser): RuleIndex<Candidate> {
  const index = new RuleIndex<Candidate>();
  cards.forEach((card, rank) => {
    if (!card.languages.includes(target)) return;
    for (const rule of card.rules) {
      const trap = card.traps[target] && (rule.targets?.includes(target) ?? true) ? rule.trap : undefined;
      rule.prefilter.forEach((prefilter, pattern) => {
        const compile = (): Matcher => compilePattern(rule, rule.match[pattern] ?? '', parser);
        index.add(prefilter, {
          card: card.id,
          rank,
          trap,
          warns: rule.trap !== undefined,
          matcher: undefined,
          inUse: false,
          compile,
        });
      });
    }
  });
  return index;
}
