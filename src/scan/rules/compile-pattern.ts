import { builtinMethodOwners, fitsBuiltinMethod } from '../python/builtin-method.ts';
import { isModule, isStandard, qualifiedName } from '../python/qualified-name.ts';
import { absent, type Kind, part, type Syntax, sameCode, syntax } from '../python/syntax.ts';
import type { Condition } from './conditions.ts';
import { holeOf, isAnyText, isGap } from './parse-pattern.ts';

/*
 * A pattern compiles to a chain of steps. Each node of the pattern has a register for the code that it is being tried
 * against, and each step calls the next, so a `...` backtracks by looping. Matching allocates nothing.
 */

export interface Register {
  node: Syntax;
  /** The node's place in its sequence. */
  index: number;
}

type Attempt = () => boolean;
export type Step = (next: Attempt) => Attempt;

/** What the patterns of one rule share. */
export interface Compilation {
  file: { source: string };
  conditions: Map<string, Condition>;
  /** Metavariables whose `where` names a type, which overrides the guess about a method's receiver. */
  typed: Set<string>;
  /** The register in which each metavariable was first bound. */
  bound: Map<string, Register>;
  /** Registers of the nodes that the pattern spells out, as opposed to its holes. */
  spelt: Register[];
  registers: Register[];
  steps: Step[];
}

/** Parts that a pattern ignores by leaving them out. */
const optionalParts: Partial<Record<Kind, number[]>> = {
  assign: [1, 2],
  raise: [1],
  alias: [1],
  as: [1],
  except: [1],
  case: [1],
  def: [2, 4, 5],
  class: [4, 5],
  parameter: [1, 2],
};
const sequences = new Set<Kind>(['items', 'list', 'tuple', 'set', 'dict', 'shape', 'simple', 'import', 'chain']);
/** Sequences in which a pattern need not mention everything. */
const looseSequences = new Set<Kind>(['block', 'clauses', 'f-string']);
/** How many statements may lie between two of a pattern's. It keeps long files linear. */
const statementReach = 30;

export function createRegister({ registers }: Compilation): Register {
  const register = { node: absent, index: -1 };
  registers.push(register);
  return register;
}

export function chain(steps: Step[]): Attempt {
  return steps.reduceRight<Attempt>(
    (next, step) => step(next),
    () => true,
  );
}

export function check(compilation: Compilation, test: Attempt): void {
  compilation.steps.push((next) => () => test() && next());
}

/** The dotted name that a pattern spells without holes, such as `os.path.join`. */
export function dottedName(pattern: Syntax): string | undefined {
  if (holeOf(pattern) || isGap(pattern)) return undefined;
  if (pattern.kind === 'name' || pattern.kind === 'label') return pattern.text;
  const names = pattern.kind === 'attribute' ? pattern.parts.map(dottedName) : [undefined];
  return names.includes(undefined) ? undefined : names.join('.');
}

export function bindHole(hole: string, at: Register, compilation: Compilation): void {
  const earlier = compilation.bound.get(hole);
  if (earlier) return check(compilation, () => sameCode(earlier.node, at.node));
  if (hole !== '$_') compilation.bound.set(hole, at);
  const condition = compilation.conditions.get(hole);
  if (condition) check(compilation, () => condition(at.node, compilation.file.source));
}

function compileHole(hole: string, pattern: Syntax, at: Register, compilation: Compilation): void {
  if (pattern.kind === 'string' || pattern.kind === 'bytes') check(compilation, () => at.node.kind === pattern.kind);
  else check(compilation, () => at.node !== absent && at.node.kind !== 'spread' && at.node.kind !== 'slice');
  bindHole(hole, at, compilation);
}

function compilePart(pattern: Syntax, owner: Register, index: number, compilation: Compilation): void {
  if (isGap(pattern)) return;
  const at = createRegister(compilation);
  compilation.steps.push((next) => () => {
    at.node = owner.node.parts[index] ?? absent;
    return next();
  });
  compileNode(pattern, at, compilation);
}

function compileSequence(
  patterns: readonly Syntax[],
  items: () => readonly Syntax[],
  loose: boolean,
  compilation: Compilation,
  after?: Register,
): void {
  let previous = after;
  let skips = loose;
  const fewest = patterns.filter((pattern) => !isGap(pattern)).length;
  if (loose || patterns.some(isGap)) check(compilation, () => items().length >= fewest);
  else check(compilation, () => items().length === fewest);
  for (const pattern of patterns) {
    if (isGap(pattern)) {
      skips = true;
      continue;
    }
    const [before, at] = [previous, createRegister(compilation)];
    const tries = !skips ? 1 : before ? statementReach : Infinity;
    compilation.steps.push((next) => () => {
      const nodes = items();
      const from = before ? before.index + 1 : 0;
      for (let index = from; index < nodes.length && index - from < tries; index++) {
        at.node = nodes[index] ?? absent;
        at.index = index;
        if (next()) return true;
      }
      return false;
    });
    compileNode(pattern, at, compilation);
    [previous, skips] = [at, loose];
  }
  const last = previous;
  if (last && !skips) check(compilation, () => last.index === items().length - 1);
}

/** Keyword arguments match in any order, and a `...` among the positional ones allows others. */
function compileArguments(pattern: Syntax, at: Register, compilation: Compilation): void {
  const [positional, keywords] = [part(pattern, 1).parts, part(pattern, 2).parts];
  if (!positional.some(isGap)) check(compilation, () => part(at.node, 2).parts.length === keywords.length);
  compileSequence(positional, () => part(at.node, 1).parts, false, compilation);
  for (const keyword of keywords) compileSequence([keyword], () => part(at.node, 2).parts, true, compilation);
}

function compileCall(pattern: Syntax, at: Register, compilation: Compilation): void {
  const callee = part(pattern, 0);
  const isMethod = callee.kind === 'attribute' && holeOf(part(callee, 0)) !== undefined;
  compileArguments(pattern, at, compilation);
  compilePart(callee, at, 0, compilation);
  if (!isMethod) return;
  const hasGap = part(pattern, 1).parts.some(isGap);
  const meansBuiltin = fitsBuiltinMethod(pattern) && !compilation.typed.has(holeOf(part(callee, 0)) ?? '');
  if (meansBuiltin) check(compilation, () => builtinMethodOwners(at.node).length > 0);
  else if (hasGap || !holeOf(part(callee, 1))) check(compilation, () => !isModule(part(part(at.node, 0), 0)));
}

function compileName(name: string, at: Register, compilation: Compilation): void {
  // A name that is not the standard library's, such as `self` or `logger.info`, also matches as it is written.
  const literally = !isStandard(name);
  check(compilation, () => {
    const { node } = at;
    if (node.kind === 'label') return node.text === name;
    return qualifiedName(node) === name || (literally && isSpelt(node, name));
  });
}

function isSpelt(node: Syntax, name: string): boolean {
  if (node.kind !== 'attribute') return node.kind === 'name' && node.text === name;
  const suffix = `.${part(node, 1).text}`;
  return name.endsWith(suffix) && isSpelt(part(node, 0), name.slice(0, -suffix.length));
}

/** `heapq.$_` matches `heappush` too, once it has been imported from `heapq`. */
function compileMember(module: string, hole: string, at: Register, compilation: Compilation): void {
  const member = createRegister(compilation);
  check(compilation, () => {
    const name = qualifiedName(at.node);
    if (!name?.startsWith(`${module}.`) || name.includes('.', module.length + 1)) return false;
    member.node = syntax('label', at.node, undefined, name.slice(module.length + 1));
    return true;
  });
  bindHole(hole, member, compilation);
}

export function compileNode(pattern: Syntax, at: Register, compilation: Compilation): void {
  const hole = holeOf(pattern);
  if (hole) return compileHole(hole, pattern, at, compilation);
  const { kind, text, parts, modifier } = pattern;
  if (kind === 'absent') return check(compilation, () => at.node === absent);
  const isGrouping = kind === 'items' || kind === 'block' || kind === 'clauses';
  if (!isGrouping) compilation.spelt.push(at);
  const name = dottedName(pattern);
  if (name !== undefined) return compileName(name, at, compilation);
  const [module, memberHole] = kind === 'attribute' ? [dottedName(part(pattern, 0)), holeOf(part(pattern, 1))] : [];
  if (module && memberHole && isStandard(module)) return compileMember(module, memberHole, at, compilation);

  if (isAnyText(pattern) || (kind === 'f-string' && parts.length > 0)) check(compilation, () => at.node.kind === kind);
  else if (!isGrouping) check(compilation, () => at.node.kind === kind && at.node.text === text);
  if (modifier === 'async') check(compilation, () => at.node.modifier === 'async');
  else if (/[rt]/.test(modifier))
    check(compilation, () => at.node.modifier.includes(modifier.includes('t') ? 't' : 'r'));

  if (kind === 'call') return compileCall(pattern, at, compilation);
  if (sequences.has(kind) || looseSequences.has(kind)) {
    const loose =
      looseSequences.has(kind) ||
      kind === 'import' ||
      text === 'del' ||
      pattern.parent?.kind === 'with' ||
      pattern.parent?.kind === 'import-from';
    return compileSequence(parts, () => at.node.parts, loose, compilation);
  }
  const isDecoratedField = kind === 'field' && parts.slice(1).some((child) => child !== absent);
  parts.forEach((child, index) => {
    if (kind === 'class' && (index === 1 || index === 2)) {
      if (index === 1 && child !== absent) compileArguments(pattern, at, compilation);
    } else if (kind === 'decorator' && dottedName(child)) compileDecorator(child, at, compilation);
    else if (child !== absent || !(isDecoratedField || optionalParts[kind]?.includes(index))) {
      compilePart(child, at, index, compilation);
    }
  });
}

/** `@dataclass` also matches `@dataclass(frozen=True)`. */
function compileDecorator(name: Syntax, decorator: Register, compilation: Compilation): void {
  const at = createRegister(compilation);
  check(compilation, () => {
    const value = part(decorator.node, 0);
    at.node = value.kind === 'call' ? part(value, 0) : value;
    return true;
  });
  compileNode(name, at, compilation);
}

/** Compiles statements that follow the one in `first` in its block. */
export function compileFollowing(patterns: readonly Syntax[], first: Register, compilation: Compilation): void {
  const siblings = (): readonly Syntax[] => first.node.parent?.parts ?? [];
  check(compilation, () => {
    if (first.node.parent?.kind !== 'block') return false;
    first.index = indexByPosition(siblings(), first.node);
    return true;
  });
  compileSequence(patterns, siblings, true, compilation, first);
}

function indexByPosition(nodes: readonly Syntax[], node: Syntax): number {
  let [low, high] = [0, nodes.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((nodes[middle] ?? node).start < node.start) low = middle + 1;
    else high = middle;
  }
  return low;
}
