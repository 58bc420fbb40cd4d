import type { LanguageId } from '../catalog/languages.ts';
import { isPhrase, verdictsOn } from './causes/phrase-verdicts.ts';
import { trapsAt, type Warning } from './causes/traps-at.ts';
import { constructOf, deservesCard, isQualifier } from './constructs.ts';
import type { Finding, Risk } from './finding.ts';
import { impliedCall } from './python/passed-function.ts';
import { type Kind, part, type Syntax } from './python/syntax.ts';
import type { Matcher } from './rules/compile-rule.ts';
import type { RuleIndex } from './rules/rule-index.ts';
import type { Candidate } from './rules/rule-set.ts';

export interface Use extends Pick<Finding, 'construct' | 'card' | 'trap' | 'risk' | 'phrase'> {
  node: Syntax;
}

export interface Rules {
  target: LanguageId;
  index: RuleIndex<Candidate>;
  isLibrary: (name: string) => boolean;
}

const plainUse = (node: Syntax, construct: string, card: string | null): Use => ({
  node,
  construct,
  card,
  trap: undefined,
  risk: undefined,
  phrase: undefined,
});

interface Match {
  candidate: Candidate;
  matcher: Matcher;
  spelt: Syntax[];
}

/** Small parts that a match speaks for. A call or an operator inside a larger pattern is still a finding of its own. */
const details = new Set<Kind>(['name', 'attribute', 'constant', 'keyword', 'spread', 'parameter', 'separator']);
const extras = new Set<Kind>(['keyword', 'spread', 'parameter', 'separator']);

function isOnlyOperand(inner: Syntax, outer: Syntax): boolean {
  const operands = outer.kind === 'call' ? part(outer, 1).parts : outer.kind === 'unary' ? outer.parts : [];
  return operands.length === 1 && operands[0] === inner;
}

const turnOf = ({ trap, warns }: Candidate): number => (trap?.certainty === 'sure' ? 1 : trap ? 2 : warns ? 3 : 0);

/** The plain idioms first, so that a rule that looks for a trap adds to them and replaces none. */
function bestFirst(a: Match, b: Match): number {
  return (
    turnOf(a.candidate) - turnOf(b.candidate) ||
    b.matcher.specificity - a.matcher.specificity ||
    a.candidate.rank - b.candidate.rank
  );
}

/**
 * Applies the rules to a file's nodes, given parents first. Each piece of code gets the card whose rule says most about
 * it, and also every trap. What deserves a card and has none is returned too.
 */
export function findUses(nodes: readonly Syntax[], source: string, { target, index, isLibrary }: Rules): Use[] {
  const uses: Use[] = [];
  const claimed = new Set<Syntax>();
  const covered = new Set<Syntax>();
  const tried: Candidate[] = [];
  let matches: Match[] = [];
  let warnings: Warning[] = [];
  /** Where a rule's trap is shown, which may be one argument of the node. */
  const shownAs = new Map<Risk, { at: Syntax; construct: string }>();
  /** By card, the most specific phrase that the node is an instance of. */
  const phrases = new Map<string, { id: string; specificity: number }>();
  let node: Syntax;

  function tryCandidate(candidate: Candidate): void {
    const matcher = (candidate.matcher ??= candidate.compile());
    if (!candidate.inUse) tried.push(candidate);
    candidate.inUse = true;
    const spelt = matcher.match(node, source);
    if (!spelt) return;
    const { card, phrase } = candidate;
    if (!phrase) return void matches.push({ candidate, matcher, spelt });
    const code = phrase.rule.holes.map(({ name }) => matcher.bound(name));
    if (!isPhrase(phrase.rule, code)) return;
    const { specificity } = matcher;
    if (specificity > (phrases.get(card)?.specificity ?? 0)) phrases.set(card, { id: phrase.rule.id, specificity });
    for (const verdict of verdictsOn(phrase.rule, code, phrase.differences)) {
      warnings.push({ ...verdict, card, phrase: phrase.rule.id });
    }
  }

  function claim(spelt: Syntax[]): void {
    for (const piece of spelt) {
      covered.add(piece);
      if (!details.has(piece.kind)) continue;
      claimed.add(piece);
      for (let inner = part(piece, 0); isQualifier(inner); inner = part(inner, 0)) claimed.add(inner);
    }
  }

  /** `os.environ.get(k)` and the `os.environ` in it are one use of one card. */
  function twinOf(at: Syntax, card: string): Use | undefined {
    const twin = uses.slice(-8).find((use) => use.card === card && use.node.start === at.start);
    return twin && (twin.node === at || details.has(at.kind)) ? twin : undefined;
  }

  function add(at: Syntax, construct: string, { card, trap }: Candidate): void {
    if (!twinOf(at, card)) uses.push(plainUse(at, construct, card));
    if (!trap) return;
    warnings.push({ ...trap, card });
    shownAs.set(trap.risk, { at, construct });
  }

  function addTraps(): void {
    for (const { card, certainty, risk, isUnlikely, phrase = phrases.get(card)?.id } of trapsAt(
      node,
      warnings,
      target,
    )) {
      const { at, construct } = shownAs.get(risk) ?? { at: node, construct: constructOf(node) };
      const twin = twinOf(at, card);
      // `list(d.items())` and the `d.items()` in it are one place.
      const isAround = (use: Use): boolean => use === twin || isOnlyOperand(at, use.node);
      if (uses.slice(-8).some((use) => use.risk && use.risk.cause === risk.cause && isAround(use))) continue;
      const trap = { trap: certainty, risk: isUnlikely ? { ...risk, minor: true } : risk, phrase };
      if (twin && !twin.trap) Object.assign(twin, trap);
      else uses.push({ ...plainUse(at, construct, card), ...trap });
    }
    warnings = [];
    shownAs.clear();
  }

  function settle(): void {
    const forms: string[] = [];
    let best = claimed.has(node) ? Infinity : -Infinity;
    for (const { candidate, matcher, spelt } of matches.sort(bestFirst)) {
      const extra = matcher.aboutExtra ? spelt.find((piece) => extras.has(piece.kind)) : undefined;
      if (matcher.form) {
        if (candidate.trap || !forms.includes(matcher.form)) add(node, matcher.form, candidate);
        forms.push(matcher.form);
        if (node.kind === 'augmented' || node.kind === 'chain') covered.add(node);
      } else if (extra) {
        if (candidate.trap || !claimed.has(extra)) add(extra, constructOf(extra), candidate);
        claimed.add(extra);
      } else if (candidate.trap || matcher.specificity > best) {
        best = Math.max(best, matcher.specificity);
        add(node, constructOf(node), candidate);
        claim(spelt);
      }
    }
    matches = [];
  }

  function visit(at: Syntax): void {
    node = at;
    index.forEachCandidate(node, tryCandidate);
    if (matches.length > 0) settle();
    if (warnings.length > 0) addTraps();
    if (phrases.size > 0) phrases.clear();
  }

  for (const at of nodes) {
    const implied = impliedCall(at);
    if (implied) visit(implied);
    visit(at);
  }

  for (const candidate of tried) {
    candidate.inUse = false;
    candidate.matcher?.release();
  }

  function isCovered(at: Syntax): boolean {
    const inner = part(at, 0);
    const standsForInner =
      at.kind === 'decorator' || at.kind === 'call' || (at.kind === 'attribute' && isQualifier(inner));
    return covered.has(at) || (standsForInner && isCovered(inner));
  }
  for (const at of nodes) {
    if (!deservesCard(at, isLibrary) || isCovered(at)) continue;
    uses.push(plainUse(at, constructOf(at), null));
  }
  return uses.sort((a, b) => a.node.start - b.node.start || b.node.end - a.node.end);
}
