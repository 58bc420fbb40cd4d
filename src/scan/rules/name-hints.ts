// Most application code has no annotations, but its names say what it holds. That is enough for a possible trap.
import { typeOf } from '../python/infer-type.ts';
import { words } from '../python/known-names.ts';
import { valueOf } from '../python/scopes.ts';
import { part, type Syntax } from '../python/syntax.ts';
import { isA, isKnown } from '../python/value-type.ts';

const prose = words(`name username nickname surname firstname lastname title text word message msg comment description
  label caption body subject summary bio password city address sentence phrase query tweet post note content headline
  greeting string`);
const amounts =
  words(`price cost amount total subtotal balance rate ratio score weight average avg mean tax fee discount
  salary revenue percent percentage pct temperature temp distance duration elapsed seconds hours latency remaining
  reading measurement payment probability`);
const flagOpenings = words('is has can should was use allow enable disable need needs no skip keep include show with');
const flags = words(`ok flag debug verbose quiet force strict enabled disabled done found valid active closed ready
  success required optional recursive reverse first dirty running visible run`);

/** The words of the name that an expression ends in: `user.firstName` and `row["first_name"]` give first, name. */
function wordsOf(node: Syntax): string[] {
  if (node.kind === 'element') return wordsOf(part(node, 0)).map((word) => word.replace(/s$/, ''));
  if (node.kind === 'call') {
    const [callee, key] = [part(node, 0), part(part(node, 1), 0)];
    if (callee.kind !== 'attribute') return wordsOf(callee);
    if (part(callee, 1).text === 'get') return wordsOf(key);
    return /^([lr]?strip|lower|upper|values)$/.test(part(callee, 1).text) ? wordsOf(part(callee, 0)) : wordsOf(callee);
  }
  const last = node.kind === 'attribute' || node.kind === 'subscript' ? part(node, 1) : node;
  if (!/^(name|label|string)$/.test(last.kind) || last.text.length > 60) return [];
  return last.text.match(/[A-Z]?[a-z]+|[A-Z]+/g)?.map((word) => word.toLowerCase()) ?? [];
}

/** Text that people write, which is not always ASCII. */
export function looksLikeProse(node: Syntax): boolean {
  const type = typeOf(node);
  if (isKnown(type) && !isA(type, 'str')) return false;
  const value = valueOf(node);
  if (value.kind === 'string') return /\P{ASCII}/u.test(value.text);
  const isTyped = value.kind === 'call' && part(value, 0).text === 'input';
  return isTyped || prose.has(wordsOf(node).at(-1) ?? '');
}

/** A number that often has a fraction, a collection of them, or arithmetic on one. */
export function looksLikeAmount(node: Syntax): boolean {
  const type = typeOf(node);
  if (isA(type, 'float') || (type.item && isA(type.item, 'float'))) return true;
  if (/^(int|str|bytes|bool|decimal\.Decimal)$/.test(type.name) || type.item?.name === 'int') return false;
  if (valueOf(node).kind === 'binary' && valueOf(node).text === '/') return true;
  if (node.kind === 'binary') return node.parts.some(looksLikeAmount);
  if (node.kind === 'comprehension') return looksLikeAmount(part(node, 0));
  const last = wordsOf(node).at(-1) ?? '';
  return amounts.has(last) || amounts.has(last.replace(/s$/, ''));
}

export function looksLikeFlag(node: Syntax): boolean {
  const named = wordsOf(node);
  const last = named.at(-1) ?? '';
  return flagOpenings.has(named[0] ?? '') || flags.has(last) || /(ed|able)$/.test(last);
}
