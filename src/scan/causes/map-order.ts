import { qualifiedName } from '../python/qualified-name.ts';
import { variableOf } from '../python/scopes.ts';
import { calledName, parentOf, part, someWithin, type Syntax } from '../python/syntax.ts';

const keepsOrder = /^(list|tuple|iter|reversed|map|filter|zip|itertools\.chain)$/;
const forgetsOrder = /^(sorted|set|frozenset|dict|sum|any|all|len|min|max|collections\.Counter)$/;
const addsInOrder = /^(append|appendleft|extend|insert|print|write\w*|send\w*|put\w*|add_\w+|info|warning|execute)$/;

/** Whether a statement or a call lets the order of a loop's turns be seen. */
function showsOrder(node: Syntax): boolean {
  if (node.kind === 'call') return addsInOrder.test(calledName(node));
  if (node.kind === 'return') return part(node, 0).kind !== 'constant';
  return (
    node.kind === 'yield' || node.text === 'break' || (node.kind === 'augmented' && part(node, 1).kind !== 'number')
  );
}

/** Follows a dict's entries to where they are used. A loop that only fills another dict is the same in any order. */
export function mayDependOnOrder(node: Syntax, isFollowing = false): boolean {
  if (node.kind === 'for') return someWithin(part(node, 2), showsOrder);
  const parent = parentOf(node);
  if (parent.kind === 'for') return mayDependOnOrder(parent);
  if (parent.kind === 'for-clause') {
    const comprehension = parentOf(parentOf(parent));
    return /^(list|generator)$/.test(comprehension.text) && mayDependOnOrder(comprehension, isFollowing);
  }
  if (parent.kind === 'binary') return !/^((not )?in|[-&|^]|[=!<>]=)$/.test(parent.text);
  const reads = parent.kind === 'assign' && !isFollowing ? (variableOf(part(parent, 0))?.reads.slice(0, 20) ?? []) : [];
  if (reads.some((read) => calledName(parentOf(parentOf(read))) === 'sort')) return false;
  if (reads.length > 0) return reads.some((read) => mayDependOnOrder(read, true));
  if (parent.kind !== 'items') return true;
  const call = parentOf(parent);
  const name = qualifiedName(part(call, 0)) ?? '';
  if (keepsOrder.test(name)) return mayDependOnOrder(call, isFollowing);
  // With a key, the order still settles ties.
  return !((forgetsOrder.test(name) && part(call, 2).parts.length === 0) || calledName(call) === 'update');
}
