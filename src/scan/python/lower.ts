import { misindented } from './indentation.ts';
import type { RawNode } from './read-tree.ts';
import { absent, type Kind, part, type Span, type Syntax, syntax } from './syntax.ts';

/** Something in the code that is worth telling its owner. */
export interface Flaw extends Span {
  kind: 'syntax' | 'python2' | 'nesting' | 'indentation';
  detail: string;
}

/** tree-sitter's types whose children become the parts as they are, with the kind and text that they take. */
const plainTypes = new Map<string, [Kind, string?]>([
  ['list', ['list']],
  ['list_pattern', ['list']],
  ['tuple', ['tuple']],
  ['expression_list', ['tuple']],
  ['pattern_list', ['tuple']],
  ['set', ['set']],
  ['dictionary', ['dict']],
  ['pair', ['pair']],
  ['await', ['await']],
  ['not_operator', ['unary', 'not']],
  ['conditional_expression', ['conditional']],
  ['named_expression', ['walrus']],
  ['list_splat', ['spread', '*']],
  ['list_splat_pattern', ['spread', '*']],
  ['dictionary_splat', ['spread', '**']],
  ['if_clause', ['if-clause']],
  ['as_pattern', ['as']],
  ['decorator', ['decorator']],
  ['elif_clause', ['elif']],
  ['else_clause', ['else']],
  ['finally_clause', ['finally']],
  ['type_parameter', ['items']],
  ['constrained_type', ['pair']],
  ['splat_type', ['spread', '*']],
  ['pass_statement', ['simple', 'pass']],
  ['break_statement', ['simple', 'break']],
  ['continue_statement', ['simple', 'continue']],
  ['assert_statement', ['simple', 'assert']],
  ['global_statement', ['simple', 'global']],
  ['nonlocal_statement', ['simple', 'nonlocal']],
]);

const stringOpening = /^([a-z]*)("""|'''|["'`])/i;

/** Turns tree-sitter's tree into a `Syntax` tree, adding what is wrong with the code to `flaws`. */
export function lowerTree(root: RawNode, source: string, flaws: Flaw[]): Syntax {
  const textOf = (span: Span): string => source.slice(span.start, span.end);
  const python2 = ({ start, end }: Span, detail: string): number => flaws.push({ kind: 'python2', start, end, detail });
  const asyncOf = (raw: RawNode): string => (raw.tokens[0] === 'async' ? 'async' : '');
  const childOf = (raw: RawNode, type: string): RawNode | undefined => raw.children.find((c) => c.type === type);
  const label = (raw?: RawNode): Syntax => (raw ? syntax('label', raw, undefined, textOf(raw)) : absent);
  const lowerAll = (raws: readonly RawNode[]): Syntax[] => raws.map(lower);

  function lower(raw: RawNode | undefined): Syntax {
    if (!raw) return absent;
    const { children, tokens } = raw;
    const first = children[0];
    const second = children[1];
    switch (raw.type) {
      case 'identifier':
        return syntax('name', raw, undefined, textOf(raw));
      case 'attribute':
      case 'member_type':
        return hoistSpread('attribute', raw, [lower(first), label(children.at(-1))]);
      case 'call':
        return hoistSpread('call', raw, [lower(first), ...lowerArguments(children.at(-1) ?? raw)]);
      case 'subscript':
        return hoistSpread('subscript', raw, [lower(first), oneOrTuple(children.slice(1))]);
      case 'generic_type':
        return syntax('subscript', raw, [lower(first), oneOrTuple(second?.children ?? [])]);
      case 'binary_operator':
      case 'boolean_operator':
      case 'union_type':
        return hoistSpread('binary', raw, lowerAll(children), tokens[0]);
      case 'comparison_operator':
        if (tokens.includes('<>')) python2(raw, 'the <> operator');
        return syntax(tokens.length === 1 ? 'binary' : 'chain', raw, lowerAll(children), tokens.join(' '));
      case 'unary_operator': {
        const operand = lower(first);
        if (operand.kind === 'number' && tokens[0] === '-') return syntax('number', raw, [], `-${operand.text}`);
        return syntax('unary', raw, [operand], tokens[0]);
      }
      case 'integer':
      case 'float': {
        const text = textOf(raw);
        if (text.length > 1 && /^0+[1-9]\d*$|l$/i.test(text)) python2(raw, `the number ${text}`);
        return syntax('number', raw, undefined, text);
      }
      case 'true':
      case 'false':
      case 'none':
      case 'ellipsis':
        return syntax('constant', raw, undefined, textOf(raw));
      case 'string':
        return lowerString(raw, [raw]);
      case 'concatenated_string':
        return lowerString(raw, children);
      case 'expression_statement':
      case 'parenthesized_expression':
      case 'as_pattern_target':
      case 'type':
      case 'chevron':
        return oneOrTuple(children);
      case 'tuple_pattern':
        return syntax('tuple', raw, lowerAll(children));
      case 'keyword_argument':
        return syntax('keyword', raw, [label(first), lower(second)]);
      case 'slice':
        return syntax(
          'slice',
          raw,
          [0, 1, 2].map((colons) => lower(children.find((c) => c.tokensBefore === colons))),
        );
      case 'lambda':
        return syntax('lambda', raw, [lowerParameters(childOf(raw, 'lambda_parameters'), raw), lower(children.at(-1))]);
      case 'yield':
        return syntax('yield', raw, [lower(first)], tokens[1]);
      case 'list_comprehension':
      case 'set_comprehension':
      case 'dictionary_comprehension':
      case 'generator_expression': {
        const clauses = syntax('clauses', raw, lowerAll(children.slice(1)));
        return syntax('comprehension', raw, [lower(first), clauses], raw.type.replace(/(ionary)?_.*/, ''));
      }
      case 'for_in_clause':
        return syntax('for-clause', raw, [lower(first), oneOrTuple(children.slice(1))], '', asyncOf(raw));
      default:
        return lowerStatement(raw);
    }
  }

  function lowerStatement(raw: RawNode): Syntax {
    const { children, tokens } = raw;
    const first = children[0];
    const second = children[1];
    const clausesFrom = (index: number): Syntax => syntax('clauses', raw, lowerAll(children.slice(index)));
    switch (raw.type) {
      case 'module':
      case 'block':
        for (const flaw of misindented(raw, source)) flaws.push({ kind: 'indentation', ...flaw });
        return syntax('block', raw, lowerAll(children));
      case 'assignment':
        return tokens[0] === ':'
          ? syntax('assign', raw, [lower(first), lower(children[2]), lower(second)])
          : syntax('assign', raw, [lower(first), lower(second), absent]);
      case 'augmented_assignment':
        return syntax('augmented', raw, lowerAll(children), tokens[0]);
      case 'type_alias_statement':
        // The grammar also reads `type(x).name = value` this way.
        return syntax(first && source[first.start] === '(' ? 'assign' : 'type-alias', raw, lowerAll(children));
      case 'return_statement':
        return syntax('return', raw, [lower(first)]);
      case 'raise_statement':
        if (first?.type === 'expression_list') python2(raw, 'raise with a comma');
        return syntax('raise', raw, [lower(first), lower(second)]);
      case 'delete_statement':
        return syntax('simple', raw, lowerAll(first?.type === 'expression_list' ? first.children : children), 'del');
      case 'print_statement':
      case 'exec_statement':
        python2(raw, `the ${tokens[0]} statement`);
        return syntax('simple', raw, lowerAll(children), tokens[0]);
      case 'import_statement':
        return syntax('import', raw, children.map(lowerAlias));
      case 'import_from_statement':
        return syntax('import-from', raw, [label(first), syntax('items', raw, children.slice(1).map(lowerAlias))]);
      case 'future_import_statement': {
        const module = syntax('label', raw, undefined, '__future__');
        return syntax('import-from', raw, [module, syntax('items', raw, children.map(lowerAlias))]);
      }
      case 'if_statement':
        return syntax('if', raw, [lower(first), lower(second), clausesFrom(2)]);
      case 'while_statement':
        return syntax('while', raw, [lower(first), lower(second), clausesFrom(2)]);
      case 'for_statement':
        return syntax('for', raw, [...lowerAll(children.slice(0, 3)), clausesFrom(3)], '', asyncOf(raw));
      case 'try_statement':
        return syntax('try', raw, [lower(first), clausesFrom(1)]);
      case 'except_clause':
        return lowerExcept(raw);
      case 'with_statement': {
        const items = (first?.children ?? []).map((item) => {
          const value = lower(item.children[0]);
          return value.kind === 'as' ? value : syntax('as', item, [value, absent]);
        });
        return syntax('with', raw, [syntax('items', first ?? raw, items), lower(second)], '', asyncOf(raw));
      }
      case 'match_statement':
        return syntax('match', raw, [oneOrTuple(children.slice(0, -1)), lower(children.at(-1))]);
      case 'case_clause': {
        const shapes = children.filter((child) => child.type === 'case_pattern').map(lowerShape);
        const shape = shapes.length === 1 && shapes[0] ? shapes[0] : syntax('shape', raw, shapes, 'sequence');
        return syntax('case', raw, [shape, lower(childOf(raw, 'if_clause')?.children[0]), lower(children.at(-1))]);
      }
      case 'decorated_definition':
        return lowerDefinition(children.at(-1) ?? raw, children.slice(0, -1));
      case 'function_definition':
      case 'class_definition':
        return lowerDefinition(raw, []);
      case 'ERROR':
        flaws.push({ kind: 'syntax', start: raw.start, end: raw.end, detail: '' });
        return syntax('unparsed', raw, lowerAll(children));
      case 'too_deep':
        flaws.push({ kind: 'nesting', start: raw.start, end: raw.end, detail: '' });
        return syntax('unparsed', raw);
      default: {
        const [kind, text] = plainTypes.get(raw.type) ?? ['unparsed'];
        return syntax(kind, raw, lowerAll(children), text);
      }
    }
  }

  /** The grammar sometimes binds the star of `*a.b()` to `a` alone. */
  function hoistSpread(kind: Kind, span: Span, parts: Syntax[], text = ''): Syntax {
    const head = parts[0];
    if (head?.kind !== 'spread') return syntax(kind, span, parts, text);
    const value = part(head, 0);
    const inner = syntax(kind, { start: value.start, end: span.end }, [value, ...parts.slice(1)], text);
    return syntax('spread', span, [inner], '*');
  }

  function oneOrTuple(raws: readonly RawNode[]): Syntax {
    const first = raws[0];
    if (!first || raws.length === 1) return lower(first);
    return syntax('tuple', { start: first.start, end: (raws.at(-1) ?? first).end }, lowerAll(raws));
  }

  function lowerArguments(raw: RawNode): [Syntax, Syntax] {
    const positional: Syntax[] = [];
    const named: Syntax[] = [];
    for (const argument of raw.type === 'generator_expression' ? [raw] : raw.children) {
      const isNamed = argument.type === 'keyword_argument' || argument.type === 'dictionary_splat';
      (isNamed ? named : positional).push(lower(argument));
    }
    return [syntax('items', raw, positional), named.length > 0 ? syntax('items', raw, named) : absent];
  }

  function lowerString(span: Span, pieces: readonly RawNode[]): Syntax {
    let content = '';
    let modifier = '';
    const fields: Syntax[] = [];
    for (const piece of pieces) {
      const text = textOf(piece);
      const [opening = '', , quotes = ''] = stringOpening.exec(text) ?? [];
      if (quotes === '`') python2(piece, 'backticks');
      else if (/^ur/i.test(opening)) python2(piece, 'a ur"" string');
      content += text.slice(opening.length, text.length - quotes.length);
      modifier += opening.toLowerCase();
      for (const child of piece.children) if (child.type === 'interpolation') fields.push(lowerField(child));
    }
    const kind = /[ft]/.test(modifier) ? 'f-string' : modifier.includes('b') ? 'bytes' : 'string';
    return syntax(kind, span, fields, content, modifier);
  }

  function lowerField(raw: RawNode): Syntax {
    const spec = childOf(raw, 'format_specifier');
    return syntax('field', raw, [
      lower(raw.children[0]),
      label(childOf(raw, 'type_conversion')),
      spec ? syntax('label', spec, spec.children.map(lowerField), textOf(spec).slice(1)) : absent,
      raw.tokens.includes('=') ? syntax('label', raw, undefined, '=') : absent,
    ]);
  }

  function lowerAlias(raw: RawNode): Syntax {
    const [name, alias] = raw.type === 'aliased_import' ? raw.children : [raw];
    return syntax('alias', raw, [label(name), label(alias)]);
  }

  function lowerExcept(raw: RawNode): Syntax {
    const values = raw.children.slice(0, -1);
    // Python 3.14 reads `except A, b` as two types, but a lower-case second name is Python 2's target.
    const [, second] = values;
    const isPython2 = values.length === 2 && second?.type === 'identifier' && /^[a-z_]/.test(textOf(second));
    if (isPython2) python2(second, 'except with a comma');
    const caught = oneOrTuple(values);
    const [type, target] = isPython2 || caught.kind === 'as' ? [part(caught, 0), part(caught, 1)] : [caught, absent];
    return syntax('except', raw, [type, target, lower(raw.children.at(-1))], raw.tokens.includes('*') ? '*' : '');
  }

  function lowerDefinition(raw: RawNode, decorators: readonly RawNode[]): Syntax {
    const name = label(raw.children[0]);
    const tail = [
      lower(childOf(raw, 'block')),
      decorators.length > 0 ? syntax('clauses', raw, lowerAll(decorators)) : absent,
      lower(childOf(raw, 'type_parameter')),
    ];
    if (raw.type === 'class_definition') {
      const bases = childOf(raw, 'argument_list');
      return syntax('class', raw, [name, ...(bases ? lowerArguments(bases) : [absent, absent]), ...tail]);
    }
    const parameters = lowerParameters(childOf(raw, 'parameters'), raw);
    return syntax('def', raw, [name, parameters, lower(childOf(raw, 'type')), ...tail], '', asyncOf(raw));
  }

  function lowerParameters(raw: RawNode | undefined, owner: Span): Syntax {
    const parameters = (raw?.children ?? []).map((parameter) => {
      if (parameter.type.endsWith('_separator')) return syntax('separator', parameter, undefined, textOf(parameter));
      const head = parameter.type.endsWith('_parameter') ? (parameter.children[0] ?? parameter) : parameter;
      const stars = head.type.endsWith('splat_pattern') ? head.tokens[0] : '';
      const value = parameter.type.endsWith('default_parameter') ? parameter.children.at(-1) : undefined;
      const parts = [label(stars ? head.children[0] : head), lower(childOf(parameter, 'type')), lower(value)];
      return syntax('parameter', parameter, parts, stars);
    });
    return syntax('items', raw ?? owner, parameters);
  }

  /** Lowers the pattern of a `case`, which looks like an expression but builds and calls nothing. */
  function lowerShape(raw: RawNode): Syntax {
    const shape = (text: string): Syntax => syntax('shape', raw, raw.children.map(lowerShape), text);
    const [first] = raw.children;
    switch (raw.type) {
      case 'case_pattern':
        return first ? lowerShape(first) : syntax('label', raw, undefined, '_');
      case 'dotted_name':
        return raw.children
          .slice(1)
          .reduce((object, name) => syntax('attribute', raw, [object, label(name)]), lower(first));
      case 'list_pattern':
      case 'tuple_pattern':
        return shape('sequence');
      case 'splat_pattern':
        return syntax('shape', raw, [first ? lower(first) : syntax('label', raw, undefined, '_')], raw.tokens[0]);
      case 'class_pattern':
      case 'dict_pattern':
      case 'union_pattern':
      case 'keyword_pattern':
      case 'as_pattern':
        return shape(raw.type.replace('_pattern', ''));
      default:
        return lower(raw);
    }
  }

  return lower(root);
}
