import {
  annotationNames,
  functionResults,
  memberResults,
  methodOwners,
  methodResults,
  moduleValues,
} from './known-types.ts';
import { isModule, qualifiedName } from './qualified-name.ts';
import { argumentsFor, classOfSelf, type Variable, variableOf } from './scopes.ts';
import { absent, callOf, parentOf, part, type Syntax } from './syntax.ts';
import {
  bool,
  bytes,
  either,
  float,
  int,
  isA,
  isKnown,
  none,
  number,
  path,
  str,
  unknown,
  type ValueType,
} from './value-type.ts';

/** How far inference follows one value, and how many bindings, reads or calls of one name it looks at. */
const reach = 40;
let depth = 0;

/** What literals, annotations, assignments and uses in this file reveal about an expression's type. */
export function typeOf(node: Syntax): ValueType {
  if (node.type) return node.type;
  if (node === absent || depth > reach) return unknown;
  // A value that depends on itself learns nothing from that.
  node.type = unknown;
  depth++;
  const type = inferExpression(node);
  node.type = isKnown(type) ? type : (typeFromUse(node) ?? type);
  depth--;
  return node.type;
}

function inferExpression(node: Syntax): ValueType {
  const first = part(node, 0);
  switch (node.kind) {
    case 'string':
    case 'f-string':
      return str;
    case 'bytes':
      return bytes;
    case 'number':
      if (/j$/i.test(node.text)) return { name: 'complex' };
      return /^-?0x/i.test(node.text) || !/[.e]/i.test(node.text) ? int : float;
    case 'constant':
      return node.text === 'None' ? none : node.text === '...' ? unknown : bool;
    case 'list':
    case 'set':
      return { name: node.kind, item: typeOf(first) };
    case 'tuple':
      return { name: 'tuple', item: typeOf(first), members: node.parts.slice(0, reach).map(typeOf) };
    case 'dict':
      return dictOf(first);
    case 'comprehension':
      if (node.text === 'dict') return dictOf(first);
      return { name: node.text === 'generator' ? 'iterator' : node.text, item: typeOf(first) };
    case 'lambda':
      return { name: 'function' };
    case 'chain':
      return bool;
    case 'unary':
      return node.text === 'not' ? bool : isKnown(typeOf(first)) ? typeOf(first) : number;
    case 'binary':
      return typeOfOperation(node.text, typeOf(first), typeOf(part(node, 1)));
    case 'conditional':
      return either(typeOf(first), typeOf(part(node, 2))) ?? unknown;
    case 'walrus':
    case 'assign':
      return typeOf(part(node, 1));
    case 'await':
      return typeOf(first);
    case 'element':
      return itemOf(first);
    case 'subscript':
      return typeOfSubscript(typeOf(first), part(node, 1));
    case 'call':
      return typeOfCall(first, part(node, 1));
    case 'name':
    case 'label':
    case 'attribute':
      return typeOfReference(node);
    default:
      return unknown;
  }
}

function dictOf(pair: Syntax): ValueType {
  return pair.kind === 'pair'
    ? { name: 'dict', item: typeOf(part(pair, 0)), value: typeOf(part(pair, 1)) }
    : { name: 'dict' };
}

const comparison = /^([<>]=?|[=!]=|(not )?in|is( not)?)$/;

function typeOfOperation(operator: string, left: ValueType, right: ValueType): ValueType {
  if (comparison.test(operator)) return bool;
  if (operator === 'or') return { ...(either(left, right) ?? unknown), optional: right.optional };
  if (operator === 'and') return left.name === right.name ? right : unknown;
  if (operator === '/' && (isA(left, path.name) || isA(right, path.name))) return path;
  if (operator === '-' && isA(left, 'datetime.date') && isA(right, 'datetime.date'))
    return { name: 'datetime.timedelta' };
  if (isKnown(left) && !isA(left, 'number') && !isA(left, 'bool')) return isA(left, 'str') ? str : left;
  if (isKnown(right) && !isA(right, 'number') && !isA(right, 'bool')) return isA(right, 'str') ? str : right;
  if (operator === '/' || left.name === 'float' || right.name === 'float')
    return isKnown(left) || isKnown(right) ? float : unknown;
  if (operator === '//' || (left.name === 'int' && right.name === 'int')) return int;
  // `*` and `%` with one number may still repeat or format a string.
  if ((operator === '*' || operator === '%') && !isKnown(left)) return unknown;
  return isKnown(left) || isKnown(right) ? number : unknown;
}

function typeOfSubscript(container: ValueType, index: Syntax): ValueType {
  if (index.kind === 'slice') return container;
  if (isA(container, 'dict')) return container.value ?? unknown;
  if (container.members) return (index.kind === 'number' && container.members.at(Number(index.text))) || unknown;
  return container.item ?? unknown;
}

function itemOf(node: Syntax): ValueType {
  return typeOf(node).item ?? unknown;
}

function tuples(...members: ValueType[]): ValueType {
  return { name: 'iterator', item: { name: 'tuple', members } };
}

function typeOfCall(callee: Syntax, args: Syntax): ValueType {
  const name = qualifiedName(callee);
  const result = name === undefined ? undefined : typeOfLibraryCall(name, args);
  if (result) return result;
  const definition = referencedVariable(callee)?.targets[0] ?? absent;
  if (definition.kind === 'class') return instanceOf(definition);
  if (definition.kind === 'def') return resultOf(definition);
  if (callee.kind !== 'attribute' || isModule(part(callee, 0))) return unknown;
  return typeOfMethodCall(typeOf(part(callee, 0)), part(callee, 1).text, args);
}

function typeOfLibraryCall(name: string, args: Syntax): ValueType | undefined {
  const first = part(args, 0);
  switch (name) {
    case 'list':
    case 'sorted':
      return { name: 'list', item: itemOf(first) };
    case 'set':
    case 'frozenset':
    case 'tuple':
      return { name, item: itemOf(first) };
    case 'reversed':
    case 'iter':
      return { name: 'iterator', item: itemOf(first) };
    case 'filter':
      return { name: 'iterator', item: itemOf(part(args, 1)) };
    case 'enumerate':
      return tuples(int, itemOf(first));
    case 'zip':
      return tuples(...args.parts.map(itemOf));
    case 'next':
      return itemOf(first);
    case 'min':
    case 'max':
      return args.parts.length === 1 ? itemOf(first) : (either(typeOf(first), typeOf(part(args, 1))) ?? unknown);
    case 'sum':
      return isKnown(itemOf(first)) ? (isA(itemOf(first), 'bool') ? int : itemOf(first)) : number;
    case 'abs':
      return isKnown(typeOf(first)) ? typeOf(first) : number;
    case 'round':
      return args.parts.length === 1 ? int : float;
    case 'copy.copy':
    case 'copy.deepcopy':
      return typeOf(first);
    case 'collections.Counter':
      return { name, item: itemOf(first), value: int };
    case 'collections.defaultdict':
      return { name, value: annotationNames.get(first.text) };
    default:
      return functionResults.get(name) ?? (/\.[A-Z][A-Z\d_]*[a-z]\w*$/.test(name) ? { name } : undefined);
  }
}

function typeOfMethodCall(receiver: ValueType, method: string, args: Syntax): ValueType {
  const { item = unknown, value = unknown } = receiver;
  if (isA(receiver, 'dict') || !isKnown(receiver)) {
    if (method === 'items') return { ...tuples(item, value), name: 'view' };
    if (method === 'keys' || method === 'values') return { name: 'view', item: method === 'keys' ? item : value };
    if (method === 'get' || method === 'setdefault' || method === 'pop') {
      const fallback = method === 'get' && args.parts.length === 1 ? none : typeOf(part(args, 1));
      return either(value, fallback) ?? unknown;
    }
  }
  if (method === 'copy' || method === 'union' || method === 'intersection' || method === 'difference') return receiver;
  if (method === 'pop' || method === 'popleft') return item;
  const result = memberResults.get(`${receiver.name}.${method}`) ?? methodResults.get(method) ?? unknown;
  if (!isA(receiver, 'bytes') || method === 'decode') return result;
  return result === str ? bytes : result.item === str ? { name: result.name, item: bytes } : result;
}

function resultOf(definition: Syntax): ValueType {
  if (part(definition, 2) !== absent) return typeOfAnnotation(part(definition, 2));
  const last = part(definition, 3).parts.at(-1) ?? absent;
  const returned = last.kind === 'return' ? typeOf(part(last, 0)) : unknown;
  return returned === none ? unknown : returned;
}

function instanceOf(definition: Syntax): ValueType {
  const base = part(part(definition, 1), 0);
  // A subclass of dict or str is used as one.
  const inherited = base.kind === 'name' ? annotationNames.get(base.text) : undefined;
  const isTypedDict = qualifiedName(base) === 'typing.TypedDict';
  const name = isTypedDict
    ? 'dict'
    : inherited && isKnown(inherited)
      ? inherited.name
      : `class ${part(definition, 0).text}`;
  return { name, fields: part(definition, 3).scope };
}

function typeOfAnnotation(node: Syntax): ValueType {
  if (node.text === 'None') return none;
  if (node.kind === 'binary') return unionOf(node.parts);
  const head = node.kind === 'subscript' ? part(node, 0) : node;
  const index = node.kind === 'subscript' ? part(node, 1) : absent;
  const args = index.kind === 'tuple' ? index.parts : [index];
  const word = head.kind === 'attribute' ? part(head, 1).text : head.text;
  if (word === 'Optional') return { ...typeOfAnnotation(index), optional: true };
  if (word === 'Union') return unionOf(args);
  if (word === 'Final' || word === 'ClassVar' || word === 'Annotated') return typeOfAnnotation(args[0] ?? absent);
  const definition = variableOf(head)?.targets[0];
  if (definition?.kind === 'class') return instanceOf(definition);
  const name = qualifiedName(head);
  const type = annotationNames.get(word) ?? (name && !name.startsWith('typing.') ? { name } : unknown);
  if (index === absent) return type;
  const members = args.map(typeOfAnnotation);
  const isFixedTuple = type.name === 'tuple' && args.at(-1)?.text !== '...';
  return { name: type.name, item: members[0], value: members[1], members: isFixedTuple ? members : undefined };
}

function unionOf(annotations: readonly Syntax[]): ValueType {
  const types = annotations.map(typeOfAnnotation);
  return types.reduce<ValueType | undefined>((a, b) => a && either(a, b), types[0]) ?? unknown;
}

/** The variable behind a name, or behind a field of a class that this file defines. */
export function referencedVariable(node: Syntax): Variable | undefined {
  if (node.kind !== 'attribute') return variableOf(node);
  return variableOf(node) ?? typeOf(part(node, 0)).fields?.variables.get(part(node, 1).text);
}

function typeOfReference(node: Syntax): ValueType {
  const name = qualifiedName(node);
  if (name !== undefined) return moduleValues.get(name) ?? unknown;
  const owner = classOfSelf(node)?.owner;
  if (owner) return owner.kind === 'class' ? instanceOf(owner) : { name: 'class of self' };
  const variable = referencedVariable(node);
  if (variable) return typeOfVariable(variable, node);
  if (node.kind !== 'attribute') return unknown;
  const { text } = part(node, 1);
  if (text === '__name__' || text === '__dict__') return text === '__name__' ? str : { name: 'dict' };
  return memberResults.get(`${typeOf(part(node, 0)).name}.${text}`) ?? unknown;
}

/** Stands for a variable that holds different types at different times. */
const reassigned: ValueType = { name: 'unknown' };

function typeOfVariable(variable: Variable, read: Syntax): ValueType {
  const targets = variable.targets.slice(0, reach);
  if (!variable.type) {
    variable.type = unknown;
    for (const target of targets) {
      const assigned = assignedType(target);
      // An int that is also given an unknown value, as in `total += price`, may well become a float.
      const widened: ValueType = variable.type.name === 'int' && !isKnown(assigned) ? number : assigned;
      variable.type = either(variable.type, widened) ?? reassigned;
      if (variable.type === reassigned || (isKnown(assigned) && annotationOf(target) !== absent)) break;
    }
    if (variable.type !== reassigned) variable.type = refineByReads(variable.type, variable.reads.slice(0, reach));
  }
  if (variable.type !== reassigned) return variable.type;
  const latest = targets.findLast((target) => target.scope === read.scope && bindingEnd(target) <= read.start);
  return latest && variable.targets.length <= reach ? assignedType(latest) : unknown;
}

function bindingEnd(target: Syntax): number {
  return target.parent?.kind === 'assign' ? target.parent.end : target.end;
}

function annotationOf(target: Syntax): Syntax {
  const parent = parentOf(target);
  if (parent.kind === 'parameter') return parent.text ? absent : part(parent, 1);
  return parent.kind === 'assign' ? part(parent, 2) : absent;
}

function assignedType(target: Syntax): ValueType {
  if (target.kind === 'def') {
    const isProperty = part(target, 4).parts.some((decorator) => part(decorator, 0).text.endsWith('property'));
    return isProperty ? resultOf(target) : { name: 'function' };
  }
  if (target.kind === 'class') return { name: 'type', fields: part(target, 3).scope };
  if (annotationOf(target) !== absent) return typeOfAnnotation(annotationOf(target));
  const parent = parentOf(target);
  switch (parent.kind) {
    case 'assign':
    case 'walrus':
      return typeOf(part(parent, 1));
    case 'augmented': {
      const operand = typeOf(part(parent, 1));
      if (parent.text === '/=') return isKnown(operand) && !isA(operand, 'number') ? unknown : float;
      return parent.text === '+=' || parent.text === '-=' || isA(operand, 'number') ? operand : unknown;
    }
    case 'for':
    case 'for-clause':
      return itemOf(part(parent, 1));
    case 'as':
      return typeOf(part(parent, 0));
    case 'except':
      return { name: 'Exception' };
    case 'spread':
      return { name: 'list' };
    case 'tuple':
    case 'list': {
      const whole = assignedType(parent);
      return (whole.members ? whole.members[parent.parts.indexOf(target)] : whole.item) ?? unknown;
    }
    case 'parameter':
      if (parent.text) return parent.text === '*' ? { name: 'tuple' } : { name: 'dict', item: str };
      return either(typeOf(part(parent, 2)), typeFromCallers(parent)) ?? unknown;
    default:
      return unknown;
  }
}

function typeFromCallers(parameter: Syntax): ValueType {
  const types = argumentsFor(parameter).map(typeOf);
  return types.reduce<ValueType | undefined>((a, b) => a && either(a, b), unknown) ?? unknown;
}

/** Fills in what the assignments left open: the type from how it is used, a list's items from what is appended. */
function refineByReads(type: ValueType, reads: Syntax[]): ValueType {
  if (!isKnown(type) || type.name === 'none') {
    const used = reads.map(typeFromUse).find(Boolean) ?? unknown;
    return { ...type, ...used, optional: type.optional || type.name === 'none' };
  }
  if (type.name !== 'list' || isKnown(type.item ?? unknown)) return type;
  const append = reads.find((read) => part(parentOf(read), 1).text === 'append');
  const call = append && callOf(parentOf(append));
  return call ? { ...type, item: typeOf(part(part(call, 1), 0)) } : type;
}

/** Methods that many classes other than the builtin one have. */
const commonMethods = /^(get|add|join|format|find|replace|insert|reverse|encode|decode|split|title|center|translate)$/;

/** What one use of a value says about it: `x.startswith(...)`, `x % (a, b)`, `x / "name"`, `x["key"]`. */
function typeFromUse(node: Syntax): ValueType | undefined {
  const parent = parentOf(node);
  const other = part(parent, parent.parts[0] === node ? 1 : 0);
  const isText = other.kind === 'string' || other.kind === 'f-string';
  if (parent.kind === 'binary') {
    if (parent.text === '/' && isText) return path;
    if (parent.text === '+' && isText) return str;
    if (parent.text === '+' && other.kind === 'list') return { name: 'list' };
    const formats = isText || other.kind === 'tuple' || other.kind === 'dict';
    return parent.text === '%' && parent.parts[0] === node && formats ? str : undefined;
  }
  if (parent.parts[0] !== node) return undefined;
  if (parent.kind === 'subscript') return isText ? { name: 'dict', item: str } : undefined;
  const call = parent.kind === 'attribute' ? callOf(parent) : undefined;
  if (!call || isModule(node)) return undefined;
  if (other.text === 'split' && part(part(call, 1), 0).kind === 'string') return str;
  const owners = commonMethods.test(other.text) ? undefined : methodOwners.get(other.text);
  return owners?.length === 1 && owners[0] ? annotationNames.get(owners[0]) : undefined;
}
