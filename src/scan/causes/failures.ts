import { absent, calledName, parentOf, part, type Syntax } from '../python/syntax.ts';
import type { Look } from './look.ts';

const catchesLookUp = /^(Key|Index|Lookup|ZeroDivision|Arithmetic)Error$|^(Base)?Exception$/;

/** The `except` clause that would get the error of a look-up, or of a call. */
export function handlerOf(start: Syntax): Syntax | undefined {
  const catches = (type: Syntax): boolean =>
    type === absent ||
    (catchesLookUp.test(type.text) && !(type.text === 'IndexError' && part(start, 1).kind === 'string')) ||
    (start.kind === 'call' && /^(ValueError|StopIteration)$/.test(type.text)) ||
    type.parts.some((inner) => inner !== absent && catches(inner));
  for (let node = start; node.parent && node.kind !== 'def'; node = node.parent) {
    const clauses = node.parent.kind === 'try' && node.kind === 'block' ? part(node.parent, 1).parts : [];
    const handler = clauses.find((clause) => clause.kind === 'except' && catches(part(clause, 0)));
    if (handler) return handler;
  }
  return undefined;
}

/** That Python raises and the port does not matters most where the code counts on the exception. */
export const reliesOnFailure: Look = (node, certainty) => {
  if (certainty === 'sure') return certainty;
  const handler = handlerOf(node);
  // A handler for everything is seldom there for this line.
  if (!handler || part(handler, 0) === absent || part(handler, 0).text.endsWith('Exception')) return 'minor';
  // Removing what may not be there is just what the port does.
  const removes = (node.text === 'del' || calledName(node) === 'remove') && parentOf(node).parts.length === 1;
  return removes && part(part(handler, 2), 0).text === 'pass' ? undefined : certainty;
};
