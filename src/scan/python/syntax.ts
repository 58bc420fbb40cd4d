import type { Scope } from './scopes.ts';
import type { ValueType } from './value-type.ts';

/** The kinds of node. A comment lists the parts of a kind that has fixed ones; the others hold a run of like parts. */
export type Kind =
  | 'absent'
  | 'unparsed'
  | 'name'
  | 'label' // an identifier that refers to no variable, such as an attribute's
  | 'number'
  | 'constant'
  | 'string'
  | 'bytes'
  | 'f-string'
  | 'field' // value, conversion, format spec, `=`
  | 'attribute' // object, label
  | 'call' // callee, positional arguments, keyword arguments
  | 'keyword' // label, value
  | 'spread' // value
  | 'subscript' // value, index
  | 'slice' // lower, upper, step
  | 'binary' // left, right
  | 'chain'
  | 'unary' // operand
  | 'conditional' // value, test, alternative
  | 'walrus' // target, value
  | 'lambda' // parameters, body
  | 'await' // value
  | 'yield' // value
  | 'list'
  | 'tuple'
  | 'set'
  | 'dict'
  | 'pair' // key, value
  | 'comprehension' // element, clauses
  | 'for-clause' // target, iterable
  | 'if-clause' // test
  | 'element' // collection; any one of its items, which no code spells
  | 'items'
  | 'block'
  | 'clauses'
  | 'assign' // target, value, annotation
  | 'augmented' // target, value
  | 'type-alias' // name, value
  | 'return' // value
  | 'raise' // error, cause
  | 'simple' // pass, break, continue, del, assert, global, nonlocal, and Python 2's print and exec
  | 'import'
  | 'import-from' // module, aliases
  | 'alias' // name, `as` name
  | 'if' // test, block, clauses
  | 'elif' // test, block
  | 'else' // block
  | 'for' // target, iterable, block, clauses
  | 'while' // test, block, clauses
  | 'try' // block, clauses
  | 'except' // type, target, block
  | 'finally' // block
  | 'with' // items, block
  | 'as' // value, target
  | 'match' // subject, block
  | 'case' // shape, guard, block
  | 'shape'
  | 'def' // label, parameters, return annotation, block, decorators, type parameters
  | 'parameter' // label, annotation, default
  | 'separator'
  | 'class' // label, bases, keyword arguments, block, decorators, type parameters
  | 'decorator'; // value

export interface Span {
  start: number;
  end: number;
}

/** A node of a tree shaped like Python's own `ast`, which is smaller and more regular than tree-sitter's. */
export interface Syntax extends Span {
  kind: Kind;
  /** The name, operator, keyword or literal content that tells nodes of one kind apart. */
  text: string;
  parts: readonly Syntax[];
  parent: Syntax | undefined;
  /** `async`, or a string's prefix and opening quotes. */
  modifier: string;
  // The rest is filled in by `bindNames`, and by inference when it is asked.
  role: 'value' | 'target' | 'annotation' | 'docstring';
  scope: Scope | undefined;
  type: ValueType | undefined;
  /** What `qualifiedName` found, or an empty text for nothing. */
  qualified: string | undefined;
  /** What `sourcesOf` found. */
  sources: Syntax[] | undefined;
}

const noParts: readonly Syntax[] = [];

export function syntax(kind: Kind, { start, end }: Span, parts = noParts, text = '', modifier = ''): Syntax {
  const node: Syntax = {
    kind,
    text,
    parts,
    start,
    end,
    modifier,
    parent: undefined,
    role: 'value',
    scope: undefined,
    type: undefined,
    qualified: undefined,
    sources: undefined,
  };
  for (const child of parts) if (child.kind !== 'absent') child.parent = node;
  return node;
}

/** Stands in for an optional part that is not there. */
export const absent: Syntax = syntax('absent', { start: 0, end: 0 });

export function part(node: Syntax, index: number): Syntax {
  return node.parts[index] ?? absent;
}

export function parentOf(node: Syntax): Syntax {
  return node.parent ?? absent;
}

export function bodyOf(node: Syntax): Syntax | undefined {
  return node.parts.find((child) => child.kind === 'block');
}

export function someWithin(node: Syntax, test: (descendant: Syntax) => boolean): boolean {
  for (const child of node.parts) if (test(child) || someWithin(child, test)) return true;
  return false;
}

/** The call of which `node` is the callee. */
export function callOf(node: Syntax): Syntax | undefined {
  return node.parent?.kind === 'call' && node.parent.parts[0] === node ? node.parent : undefined;
}

/** The name of the function or method that a node calls, or an empty text. */
export function calledName(node: Syntax): string {
  const callee = node.kind === 'call' ? part(node, 0) : absent;
  return callee.kind === 'attribute' ? part(callee, 1).text : callee.kind === 'name' ? callee.text : '';
}

/** Whether two nodes are the same code, whatever their layout. */
export function sameCode(a: Syntax, b: Syntax): boolean {
  const isWord = (node: Syntax): boolean => node.kind === 'name' || node.kind === 'label';
  if (a.text !== b.text || a.parts.length !== b.parts.length) return false;
  if (a.kind !== b.kind) return isWord(a) && isWord(b);
  return a.parts.every((child, index) => sameCode(child, part(b, index)));
}
