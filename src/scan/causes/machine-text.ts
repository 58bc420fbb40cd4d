import { typeOf } from '../python/infer-type.ts';
import { sourcesOf } from '../python/follow-values.ts';
import { qualifiedName } from '../python/qualified-name.ts';
import { variableOf } from '../python/scopes.ts';
import { absent, calledName, parentOf, part, type Syntax } from '../python/syntax.ts';
import { isA } from '../python/value-type.ts';

/** Bytes have the methods of text, so only a name may tell them apart. The others name what programs write. */
const machineNames =
  /^(b|buf|buffer|raw|payload|(hex|encoded)\w*|(\w*_)?(bytes|data|version|scheme|method|encoding|charset|platform|machine|arch|ext|digest|algorithm))$/;
const machineCalls = /^(hex|hexdigest|isoformat|bin|oct|getenv|uname)$/;
const keepsText = /^([lr]?strip|lower|upper|r?split|replace|r?partition)$/;

function cameFromMachine(source: Syntax, depth: number): boolean {
  if (source.kind === 'string') return /^\p{ASCII}*$/u.test(source.text);
  const first = part(source, 0);
  if (source.kind === 'subscript' || source.kind === 'element') return isMachineText(first, depth + 1);
  if (source.kind !== 'call') return /^(os\.environ|sys\.(platform|version))$/.test(qualifiedName(source) ?? '');
  const name = calledName(source);
  if (name === 'str' || name === 'repr') return isA(typeOf(part(part(source, 1), 0)), 'number');
  if (machineCalls.test(name) || /^(platform\.|os\.environ\.)/.test(qualifiedName(first) ?? '')) return true;
  return keepsText.test(name) && isMachineText(part(first, 0), depth + 1);
}

/** Whether text is of a kind that is ASCII in practice, such as a digest, a version or an environment variable. */
export function isMachineText(node: Syntax, depth = 0): boolean {
  if (node === absent || depth > 4) return false;
  if (machineNames.test(node.kind === 'attribute' ? part(node, 1).text : node.kind === 'name' ? node.text : ''))
    return true;
  return sourcesOf(node).every((source) => cameFromMachine(source, depth));
}

/** The text that a method is called on, or that a function is given. */
export function textIn(node: Syntax): Syntax {
  if (node.kind !== 'call') return part(node, 0);
  const callee = part(node, 0);
  const isMethod = callee.kind === 'attribute' && qualifiedName(callee) === undefined;
  return isMethod
    ? part(callee, 0)
    : (part(node, 1).parts.at(qualifiedName(callee)?.startsWith('re.') ? -1 : 0) ?? absent);
}

/** Whether a pattern has already picked the text out, as with `int(match[1])`. */
export function wasMatched(node: Syntax): boolean {
  const isGroup = (value: Syntax): boolean =>
    /^groups?$/.test(calledName(value)) || (value.kind === 'subscript' && typeOf(part(value, 0)).name === 're.Match');
  const unpacked = variableOf(node)
    ?.targets.slice(0, 5)
    .map((target) => part(parentOf(parentOf(target)), 1));
  return sourcesOf(node).some(isGroup) || (unpacked?.some(isGroup) ?? false);
}
