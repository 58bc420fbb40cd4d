import { typeOf } from '../python/infer-type.ts';
import { variableOf } from '../python/scopes.ts';
import { callOf, type Kind, parentOf, part, type Syntax, someWithin } from '../python/syntax.ts';

/** A form that no single example covers, written `<name>` in a rule. */
export interface NamedForm {
  kinds: Kind[];
  test?: (node: Syntax) => boolean;
}

function isTested(node: Syntax): boolean {
  const parent = parentOf(node);
  switch (parent.kind) {
    case 'if':
    case 'elif':
    case 'while':
    case 'if-clause':
      return parent.parts[0] === node;
    case 'conditional':
      return parent.parts[1] === node;
    case 'unary':
      return parent.text === 'not';
    case 'binary':
      return (parent.text === 'and' || parent.text === 'or') && isTested(parent);
    default:
      return false;
  }
}

function isTruthTest(node: Syntax): boolean {
  if (!isTested(node) || (node.kind === 'binary' && (node.text === 'and' || node.text === 'or'))) return false;
  return (node.kind !== 'binary' && node.kind !== 'call') || typeOf(node).name !== 'bool';
}

function isRecursion(call: Syntax): boolean {
  let scope = call.scope;
  while (scope?.owner.kind === 'comprehension') scope = scope.outer;
  return scope?.owner.kind === 'def' && variableOf(part(call, 0))?.targets[0] === scope.owner;
}

export function isLoopVariable(target: Syntax): boolean {
  const parent = parentOf(target);
  if (parent.kind === 'tuple' || parent.kind === 'list') return isLoopVariable(parent);
  return parent.kind === 'for' || parent.kind === 'for-clause';
}

/** Whether a function reads a variable of the scope around it whose binding passes `test`. */
function captures(definition: Syntax, test: (target: Syntax) => boolean): boolean {
  const { scope } = definition;
  const body = part(definition, definition.kind === 'def' ? 3 : 1);
  const isCaptured = (node: Syntax): boolean => {
    const variable = node.kind === 'name' ? variableOf(node) : undefined;
    if (!scope || !variable || scope.variables.get(node.text) !== variable) return false;
    return variable.targets.slice(0, 20).some((target) => target !== definition && test(target));
  };
  return isCaptured(body) || someWithin(body, isCaptured);
}

const isInLoop = ({ parent }: Syntax): boolean =>
  parent !== undefined && (parent.kind === 'for' || parent.kind === 'comprehension' || isInLoop(parent));

function isWithinLoopOf(target: Syntax, definition: Syntax): boolean {
  let loop = target;
  while (loop.parent && loop.kind !== 'for' && loop.kind !== 'comprehension') loop = loop.parent;
  return isLoopVariable(target) && loop.start <= definition.start && definition.end <= loop.end;
}

/** A lambda that is used up on the spot, as a sort key is, never sees its loop move on. */
function isUsedAtOnce(lambda: Syntax): boolean {
  const parent = parentOf(lambda);
  if (parent.kind === 'keyword') return part(parent, 0).text === 'key';
  const callee = part(parentOf(parent), 0);
  const name = callee.kind === 'attribute' ? part(callee, 1).text : callee.text;
  return callOf(lambda) !== undefined || (parent.kind === 'items' && /^(map|filter|reduce|sub|apply)$/.test(name));
}

const values: Kind[] = ['name', 'attribute', 'subscript', 'call', 'binary', 'walrus', 'await'];
const strings: Kind[] = ['string', 'bytes', 'f-string'];

export const namedForms = new Map<string, NamedForm>([
  ['<truth-test>', { kinds: values, test: isTruthTest }],
  ['<condition>', { kinds: values, test: isTested }],
  ['<loop-unpacking>', { kinds: ['tuple'], test: (node) => node.role === 'target' && isLoopVariable(node) }],
  ['<chained-comparison>', { kinds: ['chain'] }],
  ['<augmented-assignment>', { kinds: ['augmented'] }],
  [
    '<annotation>',
    {
      kinds: ['name', 'attribute', 'subscript', 'binary', 'constant', 'string'],
      test: (node) => node.role === 'annotation' && /^(def|parameter|assign)$/.test(parentOf(node).kind),
    },
  ],
  ['<docstring>', { kinds: ['string'], test: (node) => node.role === 'docstring' }],
  ['<raw-string>', { kinds: strings, test: (node) => node.role === 'value' && node.modifier.includes('r') }],
  ['<multiline-string>', { kinds: strings, test: (node) => node.role === 'value' && /"""|'''/.test(node.modifier) }],
  ['<loop>', { kinds: ['for', 'while'] }],
  ['<comprehension>', { kinds: ['comprehension'] }],
  ['<function>', { kinds: ['def', 'lambda'] }],
  ['<recursion>', { kinds: ['call'], test: isRecursion }],
  [
    '<closure>',
    { kinds: ['def', 'lambda'], test: (node) => node.scope?.owner.kind === 'def' && captures(node, () => true) },
  ],
  [
    '<loop-closure>',
    {
      kinds: ['def', 'lambda'],
      test: (node) => isInLoop(node) && !isUsedAtOnce(node) && captures(node, (target) => isWithinLoopOf(target, node)),
    },
  ],
]);
