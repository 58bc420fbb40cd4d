import { sourcesOf } from '../python/follow-values.ts';
import { absent, parentOf, part, type Syntax } from '../python/syntax.ts';
import type { Look } from './look.ts';

const namesObject = /(^[A-Z]\w*[a-z]\w*|(^|_)(class|cls|callback|func|fn|factory|handler|hook|type|typ))$/;

const lastName = (node: Syntax): string =>
  node.kind === 'attribute' ? part(node, 1).text : node.kind === 'name' ? node.text : '';

const isEmpty = ({ kind, text, parts }: Syntax): boolean =>
  /^(string|bytes|list|tuple|dict|number)$/.test(kind) && parts.length === 0 && /^0?$/.test(text);

/** A class, a function or an instance is true whenever it is there, in any language. */
function isObject(node: Syntax): boolean {
  const makesOne = (source: Syntax): boolean =>
    source.kind === 'call' && /^_?[A-Z]\w*[a-z]/.test(lastName(part(source, 0)));
  return namesObject.test(lastName(node)) || sourcesOf(node).some(makesOne);
}

/** `name or ""` gives the same whether or not an empty name counts as missing. */
export const mayBeEmpty: Look = (node, certainty) => {
  if (certainty === 'sure') return certainty;
  const fallback = node.kind === 'binary' && node.text === 'or' ? part(node, 1) : absent;
  if (isEmpty(fallback) && parentOf(node).text !== 'or') return undefined;
  return isObject(fallback === absent ? node : fallback) ? 'minor' : certainty;
};
