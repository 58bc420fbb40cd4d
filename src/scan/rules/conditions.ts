import { isText, isWholeText, textOf, textSourcesOf } from '../python/follow-text.ts';
import { typeOf } from '../python/infer-type.ts';
import { words } from '../python/known-names.ts';
import { isModule, qualifiedName } from '../python/qualified-name.ts';
import { valueOf, variableOf } from '../python/scopes.ts';
import { isNegative, isNonNegative } from '../python/sign.ts';
import { part, type Syntax } from '../python/syntax.ts';
import { isA, isKnown } from '../python/value-type.ts';
import { looksLikeAmount, looksLikeFlag, looksLikeProse } from './name-hints.ts';
import { isLoopVariable } from './named-forms.ts';
import { RuleError } from './parse-pattern.ts';

/** A test of the code that a metavariable stands for, which is a part of `source`. */
export type Condition = (node: Syntax, source: string) => boolean;

/** The same, for one of the expressions from which the code may have its value. */
type Test = (node: Syntax, source: string, value: Syntax) => boolean;

const typeNames = words(`str character bytes bytearray int float number complex bool none list tuple dict set frozenset
  range iterator file function`);

function isLiteral(node: Syntax): boolean {
  return /^(number|string|bytes|constant|list|tuple|set|dict)$/.test(node.kind);
}

function isBoundAs(node: Syntax, test: (target: Syntax) => boolean): boolean {
  return node.kind === 'name' && (variableOf(node)?.targets.slice(0, 20).some(test) ?? false);
}

const forms = new Map<string, Test>([
  ['literal', isLiteral],
  ['constant', (_node, _source, value) => isLiteral(value) || (value.kind !== 'f-string' && isWholeText(value))],
  ['negative', isNegative],
  ['nonnegative', isNonNegative],
  ['name', (node) => node.kind === 'name' || node.kind === 'label'],
  ['call', (node) => node.kind === 'call'],
  ['library-result', (node) => valueOf(node).kind === 'call' && qualifiedName(part(valueOf(node), 0)) !== undefined],
  ['lambda', (node) => node.kind === 'lambda'],
  ['comprehension', (node) => valueOf(node).kind === 'comprehension'],
  ['parameter', (node) => isBoundAs(node, (target) => target.parent?.kind === 'parameter')],
  ['loop-variable', (node) => isBoundAs(node, isLoopVariable)],
  ['optional', (node) => typeOf(node).optional === true],
  ['module', isModule],
  ['prose', looksLikeProse],
  ['amount', looksLikeAmount],
  ['flag', looksLikeFlag],
  ['unknown', (node) => !isKnown(typeOf(node))],
]);

function textCondition(expression: string, flags: string): Test {
  let regex: RegExp;
  try {
    regex = new RegExp(expression, flags);
  } catch (error) {
    throw new RuleError(`/${expression}/ is not a JavaScript regular expression: ${String(error)}`);
  }
  return (node, source, value) => {
    if (node.kind === 'label') return regex.test(node.text);
    const text = textOf(value);
    if (text !== undefined && regex.test(text)) return true;
    if (isText(node)) return false;
    return regex.test(source.slice(node.start, Math.min(node.end, node.start + 500)));
  };
}

function classCondition(name: string): Test {
  return (node) => {
    if (isA(typeOf(node), name) || qualifiedName(node) === name) return true;
    const value = valueOf(node);
    return value.kind === 'call' && qualifiedName(part(value, 0)) === name;
  };
}

function wordCondition(word: string): Test {
  const [, container, item] = /^(\S+) of (\S+)$/.exec(word) ?? [];
  if (container && item) {
    return (node) => {
      const type = typeOf(node);
      return (container === 'any' || isA(type, container)) && type.item !== undefined && isA(type.item, item);
    };
  }
  const form = forms.get(word);
  if (form) return form;
  if (typeNames.has(word)) return (node) => isA(typeOf(node), word);
  if (/^\w+(\.\w+)+$/.test(word)) return classCondition(word);
  const known = [...typeNames, ...forms.keys()].join(', ');
  throw new RuleError(`"${word}" is not a condition. Use /a regex/, a class's full name, or one of: ${known}.`);
}

/** Compiles one entry of a rule's `where`, such as `maybe int or float`. */
function compileEntry(text: string): Test {
  const [, prefix, rest = ''] = /^(?:(not|maybe) )?(.*)$/s.exec(text.trim()) ?? [];
  const [, others = rest, expression, flags = ''] = /^(?:([^/]*) or |)\/(.*)\/([is]*)$/s.exec(rest) ?? [];
  const alternatives = expression !== undefined && others === rest ? [] : others.split(' or ');
  const tests = alternatives.map((word) => wordCondition(word.trim().replace(/^maybe /, '')));
  if (expression !== undefined) tests.push(textCondition(expression, flags));
  const holds: Test = (node, source, value) => tests.some((test) => test(node, source, value));
  if (prefix === 'not') return (node, source, value) => !holds(node, source, value);
  if (prefix !== 'maybe') return holds;
  const wantsNumber = alternatives.includes('int') || alternatives.includes('float');
  return (node, source, value) => {
    const type = typeOf(node);
    return holds(node, source, value) || (!isKnown(type) && !isModule(node)) || (wantsNumber && type.name === 'number');
  };
}

/** Compiles a metavariable's conditions. Where the code may have several values, one must meet them all. */
export function compileCondition(entries: string[]): Condition {
  const needsValue = (entry: string): boolean => /\/|\bconstant\b/.test(entry);
  const ofCode = entries.filter((entry) => !needsValue(entry)).map(compileEntry);
  const ofValue = entries.filter(needsValue).map(compileEntry);
  return (node, source) =>
    ofCode.every((test) => test(node, source, node)) &&
    (ofValue.length === 0 || textSourcesOf(node).some((value) => ofValue.every((test) => test(node, source, value))));
}
