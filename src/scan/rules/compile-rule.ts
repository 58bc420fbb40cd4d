import type { DetectRule } from '../../catalog/detect-rule.ts';
import type { PythonParser } from '../python/parser.ts';
import { absent, part, type Syntax, someWithin } from '../python/syntax.ts';
import {
  bindHole,
  type Compilation,
  chain,
  check,
  compileFollowing,
  compileNode,
  createRegister,
  dottedName,
  type Register,
} from './compile-pattern.ts';
import { compileCondition } from './conditions.ts';
import { landmarksOf } from './landmarks.ts';
import { namedForms } from './named-forms.ts';
import { holeOf, isGap, parsePattern, RuleError } from './parse-pattern.ts';
import type { Prefilter } from './rule-index.ts';

/** One pattern of a rule, with the rule's conditions. */
export interface Matcher {
  pattern: string;
  prefilter: Prefilter;
  /** Higher for a pattern that says more. */
  specificity: number;
  /** The named form that it is, in words. Such a form is a finding beside whatever else the code is. */
  form: string | undefined;
  /** It is about one argument, parameter or item of any call, function or literal, as `$F(..., *$XS)` is. */
  aboutExtra: boolean;
  /** The nodes that the pattern spells out, if it matches at `node`. */
  match(node: Syntax, source: string): Syntax[] | undefined;
  /** The code that a metavariable stood for in the match just made. */
  bound(hole: string): Syntax;
  /** Lets go of the last code that it tried, through which a whole file's tree would stay in memory. */
  release(): void;
}

type Test = (node: Syntax) => boolean;

function keysOf(pattern: Syntax): string[] {
  if (holeOf(pattern) && pattern.kind === 'name') {
    throw new RuleError('A metavariable alone would match everything. Show the code around it.');
  }
  const reference = pattern.kind === 'call' ? part(pattern, 0) : pattern;
  const prefix = pattern.kind === 'call' ? 'call ' : '';
  const name = dottedName(reference);
  if (name !== undefined) return [`${prefix}.${name.slice(name.lastIndexOf('.') + 1)}`];
  if (reference.kind === 'attribute') {
    const [module, member] = reference.parts.map(dottedName);
    if (member) return [`${prefix}.${member}`];
    if (module && !/^(self|cls)\./.test(module)) return [`${prefix}${module}.`];
  }
  if (pattern.kind === 'def' && dottedName(part(pattern, 0))) return [`def ${part(pattern, 0).text}`];
  return [/^(binary|unary|augmented|simple)$/.test(pattern.kind) ? `${pattern.kind} ${pattern.text}` : pattern.kind];
}

/** Rules out code that only looks like the pattern: `d[k] = v` reads no key, and `list[int]` indexes nothing. */
function roleTest(pattern: Syntax): Test {
  const names = (node: Syntax): boolean =>
    node.text === 'None' || (node.kind === 'name' && dottedName(node) !== undefined);
  const fitsAnnotations = names(pattern) || someWithin(pattern, names);
  return (node) => {
    if (node.role === 'value') return true;
    if (node.role === 'annotation') return fitsAnnotations;
    return node.kind === 'subscript' && part(node, 1).text.startsWith('-');
  };
}

function compileInto(text: string, at: Register, compilation: Compilation, parser: PythonParser): readonly Syntax[] {
  const form = namedForms.get(text.trim());
  if (form) {
    check(compilation, () => form.kinds.includes(at.node.kind) && (form.test?.(at.node) ?? true));
    // Around or within a match, a named form leaves the match's own `$X` alone.
    if (compilation.bound.size === 0 && compilation.spelt.length === 0) bindHole('$X', at, compilation);
    return [];
  }
  if (/^<[a-z-]+>$/.test(text.trim())) {
    throw new RuleError(`${text} is not a named form. They are: ${[...namedForms.keys()].join(', ')}.`);
  }
  const patterns = parsePattern(text, parser);
  const [first = absent, ...rest] = patterns;
  compileNode(first, at, compilation);
  if (rest.length > 0) compileFollowing(rest, at, compilation);
  return patterns;
}

/** Compiles the patterns of `not`, `inside` or `contains`, which see the metavariables that the match bound. */
function compileSideTest(texts: string[], outer: Compilation, parser: PythonParser, seen: Set<string>): Test {
  const tests = texts.map((text): Test => {
    const compilation = { ...outer, bound: new Map(outer.bound), spelt: [createRegister(outer)], steps: [] };
    const at = createRegister(compilation);
    compileInto(text, at, compilation, parser);
    for (const hole of compilation.bound.keys()) seen.add(hole);
    const attempt = chain(compilation.steps);
    return (node) => {
      at.node = node;
      return attempt();
    };
  });
  return (node) => tests.some((test) => test(node));
}

function isInside(node: Syntax, test: Test): boolean {
  let inFunction = true;
  for (let [child, outer] = [node, node.parent]; outer; [child, outer] = [outer, outer.parent]) {
    // A loop's iterable and a `try`'s handlers are not inside it.
    const applies = outer.kind === 'for' || outer.kind === 'try' ? child.kind === 'block' : true;
    if ((inFunction || outer.kind === 'def' || outer.kind === 'class') && applies && test(outer)) return true;
    if (outer.kind === 'def') inFunction = false;
  }
  return false;
}

function isAboutExtra(pattern: Syntax): boolean {
  if (pattern.kind === 'call' || pattern.kind === 'def') return holeOf(part(pattern, 0)) !== undefined;
  return /^(list|tuple|set|dict)$/.test(pattern.kind) && pattern.parts.some(isGap);
}

/** Compiles one pattern of a rule, and adds the metavariables that it meets to `seen`. */
export function compilePattern(
  rule: DetectRule,
  pattern: string,
  parser: PythonParser,
  seen = new Set<string>(),
): Matcher {
  const where = Object.entries(rule.where ?? {});
  const conditions = new Map(where.map(([hole, texts]) => [hole, compileCondition(texts)]));
  const namesOtherType = (text: string): boolean =>
    /^(maybe )?[^/]*(\w\.\w|bytearray|file)/.test(text) && !text.startsWith('not ');
  const typed = new Set(where.filter(([, texts]) => texts.some(namesOtherType)).map(([hole]) => hole));
  const strictConditions = where.flatMap(([, texts]) => texts).filter((text) => !/^(maybe|not) /.test(text)).length;

  const compilation: Compilation = {
    file: { source: '' },
    conditions,
    typed,
    bound: new Map(),
    spelt: [],
    registers: [],
    steps: [],
  };
  const at = createRegister(compilation);
  const patterns = compileInto(pattern, at, compilation, parser);
  for (const hole of compilation.bound.keys()) seen.add(hole);
  const side = (texts: string[] | undefined, holds: (test: Test) => boolean): void => {
    const test = texts && compileSideTest(texts, compilation, parser, seen);
    if (test) check(compilation, () => holds(test));
  };
  side(rule.not, (test) => !test(at.node));
  side(rule.inside, (test) => isInside(at.node, test));
  side(rule['not-inside'], (test) => !isInside(at.node, test));
  side(rule.contains, (test) => someWithin(at.node, test));

  const [first] = patterns;
  const fitsRole = first ? roleTest(first) : (): boolean => true;
  const attempt = chain(compilation.steps);
  const { spelt, file } = compilation;
  const landmarks = first ? landmarksOf(first) : [];
  const isOpen = (node: Syntax): boolean => isGap(node) && node.parent?.kind !== 'block';
  const openness = first && (someWithin(first, isOpen) || /\.\$/.test(pattern)) ? 0.25 : 0;
  return {
    pattern,
    prefilter: {
      keys: first ? keysOf(first) : [pattern.trim()],
      landmarks: landmarks.length > 0 ? landmarks : undefined,
    },
    specificity:
      Math.max(spelt.length, 1) +
      strictConditions +
      (rule.inside ? 1 : 0) +
      (rule.contains ? 1 : 0) +
      (first?.modifier === 'async' ? 1 : 0) +
      (first?.kind === 'class' ? part(first, 1).parts.length / 3 : 0) -
      openness,
    form: first ? undefined : pattern.trim().slice(1, -1).replaceAll('-', ' '),
    aboutExtra: first !== undefined && isAboutExtra(first),
    match(node, source) {
      at.node = node;
      file.source = source;
      return fitsRole(node) && attempt() ? spelt.map((register) => register.node) : undefined;
    },
    bound: (hole) => compilation.bound.get(hole)?.node ?? absent,
    release() {
      file.source = '';
      for (const register of compilation.registers) register.node = absent;
    },
  };
}

/** Compiles a rule into one matcher for each of its patterns. Throws a `RuleError` if it is malformed. */
export function compileRule(rule: DetectRule, parser: PythonParser): Matcher[] {
  const seen = new Set<string>();
  const matchers = rule.match.map((pattern) => compilePattern(rule, pattern, parser, seen));
  const unused = Object.keys(rule.where ?? {}).find((hole) => !seen.has(hole));
  if (unused) throw new RuleError(`"where" names ${unused}, which no pattern of the rule has.`);
  return matchers;
}
