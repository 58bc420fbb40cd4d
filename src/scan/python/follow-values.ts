// Follows an expression back, within its file, to the code that may have given it its value.
import { referencedVariable } from './infer-type.ts';
import { qualifiedName } from './qualified-name.ts';
import { argumentsFor, isFieldDefault, variableOf } from './scopes.ts';
import { absent, callOf, parentOf, part, type Syntax, syntax } from './syntax.ts';

/** How many steps one question may take. Tables of rules fit, and a file that is one long chain stays linear. */
const STEPS = 400;
const DEEPEST = 12;
let [steps, depth] = [0, 0];

const isSequence = ({ kind }: Syntax): boolean => kind === 'list' || kind === 'tuple' || kind === 'set';
const methodOf = (node: Syntax): string =>
  node.kind === 'call' && part(node, 0).kind === 'attribute' ? part(part(node, 0), 1).text : '';
const receiverOf = (call: Syntax): Syntax => part(part(call, 0), 0);
const argumentOf = (call: Syntax, index: number): Syntax => part(part(call, 1), index);

/** Every source of the values that `pick` takes out of `node`'s sources. `absent` stands for one that is not known. */
function through(node: Syntax, pick: (source: Syntax) => readonly Syntax[] | undefined): Syntax[] {
  return follow(node).flatMap((source) => (pick(source) ?? [absent]).slice(0, Math.max(steps, 0) + 1).flatMap(follow));
}

function pairsOf(source: Syntax): readonly Syntax[] | undefined {
  if (source.kind === 'dict') return source.parts;
  if (source.kind === 'comprehension' && source.text === 'dict') return [part(source, 0)];
  return source.kind === 'call' && qualifiedName(part(source, 0)) === 'dict' ? part(source, 2).parts : undefined;
}

const sideOfPairs = (source: Syntax, side: 0 | 1): Syntax[] | undefined =>
  pairsOf(source)?.map((pair) => (pair.kind === 'spread' ? absent : part(pair, side)));

/** What iterating over a collection gives. A dict's pair stands for the tuple that `items()` makes of it. */
function itemsOf(collection: Syntax): Syntax[] {
  return through(collection, (source) => {
    if (isSequence(source)) return source.parts;
    if (source.kind === 'comprehension' && source.text !== 'dict') return [part(source, 0)];
    const method = methodOf(source);
    if (method === 'items') return through(receiverOf(source), pairsOf);
    if (method === 'keys' || method === 'values') {
      return through(receiverOf(source), (dict) => sideOfPairs(dict, method === 'keys' ? 0 : 1));
    }
    const builtin = source.kind === 'call' ? qualifiedName(part(source, 0)) : undefined;
    if (/^(sorted|reversed|list|tuple)$/.test(builtin ?? '')) return [elementOf(argumentOf(source, 0))];
    if (builtin === 'enumerate')
      return [{ ...source, kind: 'tuple', parts: [absent, elementOf(argumentOf(source, 0))] }];
    return sideOfPairs(source, 0);
  });
}

/** Stands for any one item of a collection, without taking the collection from its place in the tree. */
export function elementOf(collection: Syntax): Syntax {
  return { ...syntax('element', collection), parts: [collection], scope: collection.scope };
}

function lookedUp(container: Syntax, key: Syntax): Syntax[] {
  const isLiteral = ({ kind }: Syntax): boolean => kind === 'string' || kind === 'number' || kind === 'label';
  return through(container, (source) => {
    if (isSequence(source)) {
      const isExact = key.kind === 'number' && !source.parts.some(({ kind }) => kind === 'spread');
      return isExact ? [source.parts.at(Number(key.text)) ?? absent] : source.parts;
    }
    const mayHold = (pair: Syntax): boolean =>
      !isLiteral(key) || !isLiteral(part(pair, 0)) || part(pair, 0).text === key.text;
    const pairs = pairsOf(source)?.filter(mayHold);
    return pairs?.length ? pairs.map((pair) => part(pair, 1)) : undefined;
  });
}

function assignedTo(target: Syntax): Syntax[] {
  const parent = parentOf(target);
  switch (parent.kind) {
    case 'assign':
    case 'walrus':
      return [...follow(part(parent, 1)), ...(isFieldDefault(target) ? [absent] : [])];
    case 'for':
    case 'for-clause':
      return itemsOf(part(parent, 1));
    case 'tuple':
    case 'list': {
      if (parent.parts.some(({ kind }) => kind === 'spread')) return [absent];
      const index = parent.parts.indexOf(target);
      const isPairLike = (whole: Syntax): boolean => isSequence(whole) || /^(pair|keyword)$/.test(whole.kind);
      return assignedTo(parent).flatMap((whole) => follow(isPairLike(whole) ? part(whole, index) : absent));
    }
    case 'parameter':
      // A caller in another file may pass anything.
      return parent.text ? [absent] : [absent, ...[part(parent, 2), ...argumentsFor(parent)].flatMap(follow)];
    default:
      return [absent];
  }
}

/** A list or a dict that is changed after it was written holds more than it shows. */
function isChangedAt(read: Syntax): boolean {
  const parent = parentOf(read);
  if (parent.parts[0] !== read) return false;
  if (parent.kind === 'subscript') return parent.role === 'target';
  return (
    /^(append|extend|insert|add|update|setdefault|pop|remove|clear|sort|reverse)$/.test(part(parent, 1).text) &&
    !!callOf(parent)
  );
}

function followReference(node: Syntax): Syntax[] {
  const variable = variableOf(node) ?? referencedVariable(node);
  if (!variable || variable.imported || variable.targets.length === 0) return [node];
  if (variable.sources) return variable.sources;
  // A variable that is made of itself learns nothing from that.
  variable.sources = [absent];
  const sources = new Set(variable.targets.slice(0, DEEPEST).flatMap(assignedTo));
  if (variable.targets.length > DEEPEST || variable.reads.slice(0, 50).some(isChangedAt)) sources.add(absent);
  return (variable.sources = sources.size > STEPS ? [...[...sources].slice(0, STEPS), absent] : [...sources]);
}

function followOnce(node: Syntax): Syntax[] {
  switch (node.kind) {
    case 'name':
    case 'attribute':
      return followReference(node);
    case 'element':
      return itemsOf(part(node, 0));
    case 'conditional':
      return [part(node, 0), part(node, 2)].flatMap(follow);
    case 'walrus':
    case 'assign':
      return follow(part(node, 1));
    case 'binary':
      return node.text === 'or' ? node.parts.flatMap(follow) : [node];
    case 'subscript':
      return part(node, 1).kind === 'slice' ? [node] : lookedUp(part(node, 0), part(node, 1));
    case 'call':
      if (methodOf(node) !== 'get') return [node];
      return [...lookedUp(receiverOf(node), argumentOf(node, 0)), ...follow(argumentOf(node, 1))];
    default:
      return [node];
  }
}

function follow(node: Syntax): Syntax[] {
  if (--steps < 0 || depth >= DEEPEST) return [absent];
  depth++;
  const sources = followOnce(node);
  depth--;
  return sources;
}

/**
 * The expressions from which `node` may have its value: through assignments, defaults, callers in the file, loops and
 * look-ups in literal collections. Where the trail is lost, `node` itself is among them.
 */
export function sourcesOf(node: Syntax): Syntax[] {
  [steps, depth] = [STEPS, 0];
  node.sources ??= [...new Set(follow(node).map((source) => (source === absent ? node : source)))];
  // An empty list that another function fills gives no items here.
  return node.sources.length > 0 ? node.sources : [node];
}
