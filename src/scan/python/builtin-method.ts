import { typeOf } from './infer-type.ts';
import { words } from './known-names.ts';
import { methodOwners } from './known-types.ts';
import { isModule, qualifiedName } from './qualified-name.ts';
import { part, type Syntax } from './syntax.ts';
import { isA, isKnown } from './value-type.ts';

const needsArgument = words('get join replace count index find append extend insert remove add setdefault');
const takesAnyKeyword = words('format update');
const builtinKeywords = words('sep maxsplit keepends key reverse encoding errors count tabsize last');

/** Whether a builtin type has a method that could be called this way: `d.get(k)`, but not `queue.get()`. */
export function fitsBuiltinMethod(call: Syntax): boolean {
  const callee = part(call, 0);
  const method = part(callee, 1).text;
  if (callee.kind !== 'attribute' || !methodOwners.has(method)) return false;
  if (part(call, 1).parts.length === 0 && needsArgument.has(method)) return false;
  return (
    takesAnyKeyword.has(method) || part(call, 2).parts.every((keyword) => builtinKeywords.has(part(keyword, 0).text))
  );
}

/** The builtin types whose method this call may be. Empty when it is known to be another's. */
export function builtinMethodOwners(call: Syntax): string[] {
  if (!fitsBuiltinMethod(call)) return [];
  const callee = part(call, 0);
  const receiver = part(callee, 0);
  const owners = methodOwners.get(part(callee, 1).text) ?? [];
  // A decorator such as `@app.get("/")` is a route, and `str.lower(x)` or `Model.get(x)` is called on a class.
  if (call.parent?.kind === 'decorator' || isModule(receiver)) return [];
  if (/(^|\.)([A-Z][A-Z\d_]*[a-z]\w*|objects)$/.test(qualifiedName(receiver) ?? '')) return [];
  if (receiver.kind === 'call' && part(receiver, 0).text === 'super') return [];
  const type = typeOf(receiver);
  if (!isKnown(type)) return owners;
  return owners.filter((owner) => isA(type, owner) || (owner === 'str' && isA(type, 'bytes')));
}
