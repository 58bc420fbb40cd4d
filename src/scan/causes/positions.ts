// A position that a search found, and that only cuts the same text, is right in whatever unit the language counts.
import { sourcesOf } from '../python/follow-values.ts';
import { variableOf } from '../python/scopes.ts';
import { absent, calledName, parentOf, part, someWithin, type Syntax } from '../python/syntax.ts';

const findsPosition = /^(len|r?find|r?index|start|end)$/;
const namesPosition = /^(i|j|idx|index|pos|position|offset|start|cursor)$/;
const MOST_READS = 30;

const isStep = (node: Syntax): boolean =>
  node.kind === 'binary' && /^[-+]$/.test(node.text) && part(node, 1).kind === 'number';

/** Whether a bound may have been found in the text, perhaps a few characters further on. */
function wasFound(bound: Syntax, depth = 0): boolean {
  return sourcesOf(bound).some((source) => {
    if (source.kind === 'call') return findsPosition.test(calledName(source));
    const isMoved = isStep(source) || (source.kind === 'unary' && source.text === '-');
    return isMoved && depth < 3 && wasFound(part(source, 0), depth + 1);
  });
}

/** Whether a length or a position is used only to cut text, or to ask if there is any. */
function onlyCuts(node: Syntax, depth = 0): boolean {
  const parent = parentOf(node);
  if (parent.kind === 'slice' || (parent.kind === 'subscript' && parent.parts[1] === node)) return true;
  if (parent.kind === 'unary' || (parent.kind === 'binary' && /^[-+]$/.test(parent.text)))
    return parent.text === 'not' || onlyCuts(parent, depth);
  if (/^(if|elif|while)$/.test(parent.kind)) return true;
  if (parent.kind === 'binary' && parent.parts.some(({ text }) => namesPosition.test(text))) return true;
  if (parent.kind === 'binary')
    return /^([=!<>]=|[<>]|is( not)?)$/.test(parent.text) && /^(0|-1|None)$/.test(part(parent, 1).text);
  const reads = parent.kind === 'assign' && depth === 0 ? (variableOf(part(parent, 0))?.reads ?? []) : [];
  return reads.length > 0 && reads.length <= MOST_READS && reads.every((read) => onlyCuts(read, 1));
}

const boundsOf = (index: Syntax): Syntax[] =>
  (index.kind === 'slice' ? index.parts.slice(0, 2) : [index]).filter((bound) => bound !== absent);

/** `text[4:]` and `text[:-1]` nearly always drop a prefix or a suffix that the code knows. */
function dropsAffix(bound: Syntax): boolean {
  const { kind, parts } = parentOf(bound);
  return kind === 'slice' && bound.kind === 'number' && bound.text.startsWith('-') === (parts[1] === bound);
}

/** As in `text[:4].lower() == "http"`, which is false for any other start, however that is counted. */
function isCompared(node: Syntax): boolean {
  const parent = parentOf(node);
  const call = parentOf(parent);
  return /^(lower|upper)$/.test(calledName(call)) ? isCompared(call) : /^([=!]=( [=!]=)*|(not )?in)$/.test(parent.text);
}

/** Whether counting in another unit than characters could change what the code does with everyday text. */
export function mayCountUnits(node: Syntax): boolean {
  const name = calledName(node);
  if (findsPosition.test(name)) {
    return part(node, 1).parts.length > 2 || !onlyCuts(node);
  }
  if (node.kind === 'subscript') {
    const index = part(node, 1);
    if (index.kind === 'slice' && part(index, 2) !== absent) return true;
    if (isCompared(node)) return false;
    return !boundsOf(index).some((bound) => wasFound(bound)) && !boundsOf(index).every(dropsAffix);
  }
  // Order differs only between an emoji and the few characters just below U+FFFF, and tests only for rare scripts.
  const ordersOrTests = node.kind === 'binary' || /^(sorted|sort|min|max|is[a-z]+)$/.test(name);
  return !ordersOrTests || someWithin(node, ({ text }) => text === 'len');
}

/** A parser's steps through its text: it keeps a position, cuts from one, or expects a token of some length. */
export function stepsThroughText(node: Syntax): boolean {
  const parent = parentOf(node);
  if (node.kind === 'subscript') {
    return part(node, 1).kind === 'slice' && someWithin(part(node, 1), ({ text }) => namesPosition.test(text));
  }
  if (calledName(node) === 'len') return /^[=!]=$/.test(parent.text) && Number(part(parent, 1).text) > 1;
  return findsPosition.test(calledName(node)) && parent.kind === 'assign' && part(node, 1).parts.length < 3;
}

const mayBeNegative = (position: Syntax): boolean =>
  position.text === '-' && position.kind !== 'string' && !wasFound(position);

/** An index past the end fails in Python too, so only one that may be negative matters. A slice's bounds are trimmed. */
export function mayLeaveRange(node: Syntax): boolean {
  const subscript = node.kind === 'subscript' ? node : part(node, 0);
  if (findsPosition.test(calledName(node))) return part(node, 1).parts.slice(1).some(mayBeNegative);
  if (subscript.kind !== 'subscript' || node.kind === 'call') return true;
  const index = part(subscript, 1);
  if (index.kind !== 'slice') return mayBeNegative(index);
  return !boundsOf(index).every((bound) => wasFound(bound) || bound.text === '0');
}
