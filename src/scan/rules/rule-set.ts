import type { LanguageId } from '../../catalog/languages.ts';
import type { Declared } from '../causes/phrase-verdicts.ts';
import type { Certainty, Risk } from '../finding.ts';
import type { PythonParser } from '../python/parser.ts';
import { type PhraseRule, riskOf, type ScanData } from '../scan-data.ts';
import { compilePattern, type Matcher } from './compile-rule.ts';
import { RuleIndex } from './rule-index.ts';

/** One pattern of a card's rule, or one of its phrases, as it applies to a target. */
export interface Candidate {
  card: string;
  /** The card's place in the order that settles ties. */
  rank: number;
  trap: { certainty: Certainty; risk: Risk } | undefined;
  /** The rule looks for a trap, though perhaps another target's. */
  warns: boolean;
  phrase: { rule: PhraseRule; differences: Declared[] } | undefined;
  /** Filled in from `compile` on first use. */
  matcher: Matcher | undefined;
  compile(): Matcher;
  /** Whether it has been tried on the current file. */
  inUse: boolean;
}

/** The rules and phrases of the cards that have `target`. */
export function ruleSet({ cards, causes }: ScanData, target: LanguageId, parser: PythonParser): RuleIndex<Candidate> {
  const index = new RuleIndex<Candidate>();
  cards.forEach((card, rank) => {
    if (!card.languages.includes(target)) return;
    const plain = {
      card: card.id,
      rank,
      trap: undefined,
      warns: false,
      phrase: undefined,
      matcher: undefined,
      inUse: false,
    };
    const causesWithRules = new Set<string | undefined>();
    for (const rule of card.rules) {
      const risk = riskOf(card, rule, target);
      const trap = rule.trap && risk && { certainty: rule.trap, risk };
      if (risk) causesWithRules.add(risk.cause);
      rule.prefilter.forEach((prefilter, pattern) => {
        const compile = (): Matcher => compilePattern(rule, rule.match[pattern] ?? '', parser);
        index.add(prefilter, { ...plain, trap, warns: rule.trap !== undefined, compile });
      });
    }
    for (const rule of card.phrases) {
      const differences = rule.differences.flatMap(
        ({ target: language, cause: id, effect, holes, variant }): Declared[] => {
          const cause = language === target ? causes.find((each) => each.id === id) : undefined;
          const hasRules = causesWithRules.has(id) || causesWithRules.has(undefined);
          return cause ? [{ risk: { cause: id, effect }, cause, holes, variant, hasRules }] : [];
        },
      );
      if (differences.length === 0 && causesWithRules.size === 0) continue;
      const compile = (): Matcher => compilePattern({ match: [rule.pattern] }, rule.pattern, parser);
      index.add(rule.prefilter, { ...plain, phrase: { rule, differences }, compile });
    }
  });
  return index;
}
