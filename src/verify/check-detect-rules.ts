import type { Card } from '../catalog/card.ts';
import type { DetectRule } from '../catalog/detect-rule.ts';
import { loadParser } from '../content/load-parser.ts';
import type { PythonParser } from '../scan/python/parser.ts';
import { bindNames } from '../scan/python/scopes.ts';
import { compileRule, type Matcher } from '../scan/rules/compile-rule.ts';
import { RuleError } from '../scan/rules/parse-pattern.ts';
import { RuleIndex } from '../scan/rules/rule-index.ts';

function matches(matchers: Matcher[], source: string, parser: PythonParser): boolean {
  const parsed = parser.parse(`${source}\n`);
  if (!parsed)
    throw new RuleError(`The example ${JSON.stringify(source)} is not Python. Give a header a body, such as "pass".`);
  const index = new RuleIndex<Matcher>();
  for (const matcher of matchers) index.add(matcher.prefilter, matcher);
  let found = false;
  for (const node of bindNames(parsed.root)) {
    index.forEachCandidate(node, (matcher) => {
      found ||= matcher.match(node, source) !== undefined;
    });
  }
  return found;
}

const missHint =
  'Name library functions in full (collections.Counter), add ... for other arguments, and use "maybe" for a type ' +
  'that the code does not reveal. A method that a builtin also has needs its class in "where" (collections.deque).';

function faultsOf(rule: DetectRule, card: Card, parser: PythonParser): string[] {
  const matchers = compileRule(rule, parser);
  const faults: string[] = [];
  const own = card.snippets.python?.program;
  if (!rule.finds && (own === undefined || !matches(matchers, own, parser))) {
    faults.push(`It matches nothing in python.py. Give it an example under "finds", or correct it. ${missHint}`);
  }
  for (const example of rule.finds ?? []) {
    if (!matches(matchers, example, parser)) faults.push(`It does not find ${JSON.stringify(example)}. ${missHint}`);
  }
  for (const example of rule.skips ?? []) {
    if (matches(matchers, example, parser)) {
      faults.push(`It should skip ${JSON.stringify(example)}. Narrow it with "where", "not" or "not-inside".`);
    }
  }
  if (rule.cause && !(rule.trap && rule.targets)) faults.push('It has "cause", so it needs "trap" and "targets" too.');
  if (rule.trap && !rule.cause && !card.traps.some((trap) => trap.from === 'python')) {
    faults.push(
      'It has "trap", but the card has no trap for readers of Python. Remove "trap", or add a naive program.',
    );
  }
  return faults;
}

/** Tests every detect rule against its own examples. */
export async function checkDetectRules(cards: readonly Card[]): Promise<{ card: string; message: string }[]> {
  const parser = await loadParser();
  return cards.flatMap((card) =>
    card.detect.flatMap((rule) => {
      let faults: string[];
      try {
        faults = faultsOf(rule, card, parser);
      } catch (error) {
        if (!(error instanceof RuleError)) throw error;
        faults = [error.message];
      }
      return faults.map((fault) => ({
        card: card.id,
        message: `Detect rule ${JSON.stringify(rule.match[0])}: ${fault}`,
      }));
    }),
  );
}
