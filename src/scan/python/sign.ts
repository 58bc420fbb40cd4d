import { sourcesOf } from './follow-values.ts';
import { words } from './known-names.ts';
import { qualifiedName } from './qualified-name.ts';
import { isFieldDefault, variableOf } from './scopes.ts';
import { parentOf, part, type Syntax } from './syntax.ts';

const neverNegative = words(`len abs ord id math.fabs math.sqrt math.isqrt math.gcd math.factorial math.comb math.exp
  os.path.getsize time.time time.time_ns time.monotonic time.perf_counter random.random random.getrandbits`);
const keepsSign = words('int float round math.floor math.ceil');
const countingMethods = words('count index rindex bit_length bit_count weekday tell start end toordinal');
const countingFields = words('year month day hour minute second microsecond seconds microseconds st_size');
const MOST_STEPS = 100;

/** Whether it is written with a minus, or is a name for nothing but negative numbers. */
export function isNegative(node: Syntax): boolean {
  const hasMinus = ({ kind, text }: Syntax): boolean => (kind === 'number' || kind === 'unary') && text.startsWith('-');
  return (
    hasMinus(node) || (node.kind !== 'string' && sourcesOf(node).every((one) => one.kind === 'number' && hasMinus(one)))
  );
}

/** Whether the code shows that a number is zero or more: a length, a counter, or sums and products of those. */
export function isNonNegative(start: Syntax): boolean {
  // A counter is made of itself, so a variable is taken to hold while its own assignments are looked at.
  const assumed = new Set<unknown>();
  let steps = MOST_STEPS;

  function countsUp(iterable: Syntax, name: 'range' | 'enumerate'): boolean {
    if (iterable.kind !== 'call' || qualifiedName(part(iterable, 0)) !== name) return false;
    const given = part(iterable, 1).parts;
    const starts = name === 'enumerate' ? given.slice(1) : given.length === 1 ? [] : given.filter((_, at) => at !== 1);
    return starts.every(holds);
  }

  function isBoundSo(target: Syntax): boolean {
    const parent = parentOf(target);
    if (parent.kind === 'assign' || parent.kind === 'walrus') return !isFieldDefault(target) && holds(part(parent, 1));
    if (parent.kind === 'augmented') return parent.text !== '-=' && holds(part(parent, 1));
    if (parent.kind === 'for' || parent.kind === 'for-clause') return countsUp(part(parent, 1), 'range');
    return parent.kind === 'tuple' && parent.parts[0] === target && countsUp(part(parentOf(parent), 1), 'enumerate');
  }

  function callHolds(call: Syntax): boolean {
    const [callee, given] = [part(call, 0), part(call, 1).parts];
    const name = qualifiedName(callee);
    if (name === undefined) return callee.kind === 'attribute' && countingMethods.has(part(callee, 1).text);
    if (name === 'max') return given.length > 1 && given.some(holds);
    if (name === 'min') return given.length > 1 && given.every(holds);
    return neverNegative.has(name) || (keepsSign.has(name) && holds(part(part(call, 1), 0)));
  }

  function holds(node: Syntax): boolean {
    if (--steps < 0) return false;
    if (node.kind === 'number') return !node.text.startsWith('-');
    if (node.kind === 'call') return callHolds(node);
    if (node.kind === 'conditional') return holds(part(node, 0)) && holds(part(node, 2));
    if (node.kind === 'binary') {
      if (node.text === '&') return node.parts.some(holds);
      if (node.text === '%') return holds(part(node, 1));
      if (/^(\*\*|<<|>>)$/.test(node.text)) return holds(part(node, 0));
      return /^([+*|^]|\/\/?|or)$/.test(node.text) && node.parts.every(holds);
    }
    const variable = variableOf(node);
    if (!variable) return node.kind === 'attribute' && countingFields.has(part(node, 1).text);
    if (assumed.has(variable)) return true;
    assumed.add(variable);
    const result = variable.targets.length > 0 && variable.targets.every(isBoundSo);
    if (!result) assumed.delete(variable);
    return result;
  }

  return holds(start);
}
