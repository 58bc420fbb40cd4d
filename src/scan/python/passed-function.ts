import { elementOf } from './follow-values.ts';
import { isModule, qualifiedName } from './qualified-name.ts';
import { absent, parentOf, part, type Syntax, syntax } from './syntax.ts';

const callsFirstArgument = /^(map|filter|itertools\.(filterfalse|takewhile|dropwhile))$/;

/** The collections on whose items a function is called, where it is passed to `map` or as a `key`. */
function collectionsFor(node: Syntax): readonly Syntax[] {
  const parent = parentOf(node);
  if (parent.kind === 'keyword' && part(parent, 0).text === 'key') {
    const call = parentOf(parentOf(parent));
    const callee = part(call, 0);
    const given = part(callee, 1).text === 'sort' ? [part(callee, 0)] : part(call, 1).parts;
    return given.length === 1 ? given : given.slice(-1).map(() => absent);
  }
  if (parent.kind !== 'items' || parent.parts[0] !== node) return [];
  return callsFirstArgument.test(qualifiedName(part(parentOf(parent), 0)) ?? '') ? parent.parts.slice(1) : [];
}

/** The call that passing a function by name amounts to: `len(word)` for `map(len, words)`, `word.lower()` for `str.lower`. */
export function impliedCall(node: Syntax): Syntax | undefined {
  if (node.kind !== 'name' && node.kind !== 'attribute') return undefined;
  const collections = collectionsFor(node);
  if (collections.length === 0 || isModule(node)) return undefined;
  const make = (kind: Syntax['kind'], parts: Syntax[]): Syntax => ({ ...syntax(kind, node), parts, scope: node.scope });
  const items = collections.map(elementOf);
  const isUnbound = node.kind === 'attribute' && /^(str|bytes|list|dict|set)$/.test(qualifiedName(part(node, 0)) ?? '');
  const callee = isUnbound ? make('attribute', [items.shift() ?? absent, part(node, 1)]) : node;
  const call = make('call', [callee, make('items', items), absent]);
  call.parent = node.parent;
  if (isUnbound) callee.parent = call;
  return call;
}
