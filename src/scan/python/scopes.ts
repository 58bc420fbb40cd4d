import { absent, callOf, parentOf, part, type Syntax } from './syntax.ts';
import type { ValueType } from './value-type.ts';

export interface Variable {
  /** The nodes that bind it, in source order. */
  targets: Syntax[];
  /** The dotted name that an import gives it. */
  imported: string | undefined;
  /** The nodes that read it. */
  reads: Syntax[];
  type: ValueType | undefined;
  /** The expressions that it may have its value from, once they have been followed. */
  sources: Syntax[] | undefined;
}

export interface Scope {
  /** The module's block, or a `def`, `lambda`, `class` or comprehension. A class also holds the fields set on `self`. */
  owner: Syntax;
  outer: Scope | undefined;
  variables: Map<string, Variable>;
  /** Modules imported with `*`. */
  opened: string[];
}

function createScope(owner: Syntax, outer: Scope | undefined): Scope {
  return { owner, outer, variables: new Map(), opened: outer?.opened ?? [] };
}

function declare(scope: Scope, name: string): Variable {
  let variable = scope.variables.get(name);
  if (!variable) {
    variable = { targets: [], imported: undefined, reads: [], type: undefined, sources: undefined };
    scope.variables.set(name, variable);
  }
  return variable;
}

export function lookUp(name: string, from: Scope | undefined): Variable | undefined {
  for (let scope = from; scope; scope = scope.outer) {
    // A class's names are not visible from the functions inside it.
    if (scope !== from && scope.owner.kind === 'class') continue;
    const variable = scope.variables.get(name);
    if (variable) return variable;
  }
  return undefined;
}

/** The class that `self` or `cls` stands for. */
export function classOfSelf(node: Syntax): Scope | undefined {
  if (node.kind !== 'name' || (node.text !== 'self' && node.text !== 'cls')) return undefined;
  let scope = node.scope;
  while (scope && scope.owner.kind !== 'class') scope = scope.outer;
  // A method pasted without its class keeps its fields with the module's names.
  if (!scope) for (scope = node.scope; scope?.outer; ) scope = scope.outer;
  return scope;
}

function fieldKey(scope: Scope, attribute: Syntax): string {
  return scope.owner.kind === 'class' ? part(attribute, 1).text : `self.${part(attribute, 1).text}`;
}

/** The variable behind a name, a parameter's label or `self.field`. */
export function variableOf(node: Syntax): Variable | undefined {
  if (node.kind === 'name' || node.parent?.kind === 'parameter') return lookUp(node.text, node.scope);
  const owner = node.kind === 'attribute' ? classOfSelf(part(node, 0)) : undefined;
  return owner?.variables.get(fieldKey(owner, node));
}

/** The expression that a variable stands for when it is assigned just once, or else the node itself. */
export function valueOf(node: Syntax): Syntax {
  const targets = variableOf(node)?.targets;
  const assignment = targets?.length === 1 && targets[0] ? parentOf(targets[0]) : absent;
  return assignment.kind === 'assign' && part(assignment, 1) !== absent ? part(assignment, 1) : node;
}

/** Whether a target is a field such as `count: int = 0`, whose value each instance may replace. */
export const isFieldDefault = (target: Syntax): boolean =>
  target.scope?.owner.kind === 'class' && part(parentOf(target), 2) !== absent;

const typeConstructors = /^(list|dict|set|frozenset|tuple|type|[A-Z][A-Za-z]*[a-z])$/;

/** Gives every node its scope and role, and returns the nodes in source order, parents first. */
export function bindNames(root: Syntax): Syntax[] {
  const nodes: Syntax[] = [];
  const module = createScope(root, undefined);

  function bindTarget(node: Syntax, scope: Scope): void {
    if (node === absent) return;
    node.role = 'target';
    if (node.kind === 'name') declare(scope, node.text).targets.push(node);
    else if (node.kind === 'tuple' || node.kind === 'list' || node.kind === 'spread') {
      for (const child of node.parts) bindTarget(child, scope);
    }
  }

  function bindImport(alias: Syntax, scope: Scope): void {
    const [name, asName] = [part(alias, 0).text, part(alias, 1).text];
    const from = alias.parent?.kind === 'import' ? undefined : part(parentOf(parentOf(alias)), 0).text;
    if (name === '*') return void scope.opened.push(from ?? '');
    const top = name.split('.')[0] ?? name;
    const variable = declare(scope, asName || top);
    variable.targets.push(alias);
    variable.imported ??= from === undefined ? (asName ? name : top) : `${from}.${name}`;
  }

  function markAnnotation(node: Syntax): void {
    if (node !== absent) node.role = 'annotation';
  }

  function markDocstring(block: Syntax): void {
    const first = part(block, 0);
    if (first.kind === 'string') first.role = 'docstring';
  }

  /** Records what `node` binds, and returns the scope of its parts. */
  function enter(node: Syntax, scope: Scope): Scope {
    switch (node.kind) {
      case 'assign':
        markAnnotation(part(node, 2));
        bindTarget(part(node, 0), scope);
        break;
      case 'augmented':
      case 'for':
      case 'for-clause':
        bindTarget(part(node, 0), scope);
        break;
      case 'walrus':
        bindTarget(part(node, 0), scope.owner.kind === 'comprehension' ? (scope.outer ?? scope) : scope);
        break;
      case 'as':
      case 'except':
        bindTarget(part(node, 1), scope);
        break;
      case 'type-alias':
        node.parts.forEach(markAnnotation);
        break;
      case 'subscript':
        if (node.role === 'value' && part(node, 0).kind === 'name' && typeConstructors.test(part(node, 0).text)) {
          if (!lookUp(part(node, 0).text, scope)?.targets.some((target) => target.role === 'target'))
            markAnnotation(node);
        }
        break;
      case 'attribute': {
        if (node.role !== 'target') break;
        part(node, 0).scope = scope;
        const owner = classOfSelf(part(node, 0));
        if (owner) declare(owner, fieldKey(owner, node)).targets.push(node);
        break;
      }
      case 'simple':
        for (const child of node.parts) {
          if (node.text === 'del') child.role = 'target';
          if (node.text === 'global') scope.variables.set(child.text, declare(module, child.text));
          const shared = node.text === 'nonlocal' ? lookUp(child.text, scope.outer) : undefined;
          if (shared) scope.variables.set(child.text, shared);
        }
        break;
      case 'alias':
        bindImport(node, scope);
        break;
      case 'parameter':
        markAnnotation(part(node, 1));
        declare(scope, part(node, 0).text).targets.push(part(node, 0));
        break;
      case 'def':
      case 'class':
        if (node.kind === 'def') markAnnotation(part(node, 2));
        markAnnotation(part(node, 5));
        markDocstring(part(node, 3));
        declare(scope, part(node, 0).text).targets.push(node);
        return createScope(node, scope);
      case 'lambda':
      case 'comprehension':
        return createScope(node, scope);
    }
    return scope;
  }

  function visit(node: Syntax, scope: Scope): void {
    node.scope = scope;
    if (node.kind === 'label' && node.parts.length === 0) return;
    nodes.push(node);
    const inner = enter(node, scope);
    for (const child of node.parts) {
      if (child === absent) continue;
      if (node.role === 'annotation') child.role = 'annotation';
      visit(child, isEvaluatedOutside(child, node) ? (inner === scope ? (scope.outer ?? scope) : scope) : inner);
    }
  }

  markDocstring(root);
  visit(root, module);
  for (const node of nodes) {
    if (node.role === 'value' && (node.kind === 'name' || node.kind === 'attribute'))
      variableOf(node)?.reads.push(node);
  }
  return nodes;
}

/** Decorators, bases, defaults and annotations belong to the scope around a definition, as does a first iterable. */
function isEvaluatedOutside(child: Syntax, parent: Syntax): boolean {
  switch (parent.kind) {
    case 'def':
      return child !== parent.parts[1] && child.kind !== 'block';
    case 'class':
      return child.kind !== 'block';
    case 'parameter':
      return child.kind !== 'label';
    case 'for-clause':
      return child === parent.parts[1] && parent === parent.parent?.parts[0];
    default:
      return false;
  }
}

const CALLS_FOLLOWED = 5;
const callsByDefinition = new WeakMap<Syntax, Syntax[]>();

/** The first few calls of a function or method that this file makes by its name. */
function callsOf(definition: Syntax): Syntax[] {
  const known = callsByDefinition.get(definition);
  if (known) return known;
  const { text } = part(definition, 0);
  const named = text === '__init__' ? (definition.scope?.owner ?? absent) : definition;
  const reads = named.scope?.variables.get(part(named, 0).text)?.reads ?? [];
  const calls = reads.flatMap((read) => callOf(read) ?? []).slice(0, CALLS_FOLLOWED);
  callsByDefinition.set(definition, calls);
  return calls;
}

/** What those calls pass for a parameter. */
export function argumentsFor(parameter: Syntax): Syntax[] {
  const parameters = parentOf(parameter);
  const definition = parentOf(parameters);
  if (definition.kind !== 'def') return [];
  const takesSelf = /^(self|cls)$/.test(part(part(parameters, 0), 0).text);
  const position = parameters.parts.indexOf(parameter) - (takesSelf ? 1 : 0);
  return callsOf(definition).map((call) => {
    const keyword = part(call, 2).parts.find((argument) => part(argument, 0).text === part(parameter, 0).text);
    return keyword?.kind === 'keyword' ? part(keyword, 1) : part(part(call, 1), position);
  });
}
