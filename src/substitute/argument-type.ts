import { parseType } from '../check/parse-type.ts';
import { accepts, innerTypes, type Type } from '../check/type.ts';
import { float, type Value } from '../check/value.ts';
import { type Argument, leavesOf } from './read-argument.ts';
import type { PhrasePair } from './substitute.ts';

/** Holes for what a collection holds. Such a phrase is checked with one type of item, and works with any. */
const ITEM_HOLES = /^(key|default|fallback|value|item|x)$/;
const LARGEST_SIZE = 1000;
const TYPE_NAME = /\b(u?int\d*|[fi]64|float64|double|long|string|number|bool|Integer|Int|Long|Double|String|Boolean)\b/;
const USES_REGEX = /\bre\.|Reg[eE]x|regexp|re-pattern|Pattern\.|\.r\b/;
/** What means something else in another language's patterns and replacements. */
const REGEX_DIALECT = /\(\?[^:]|\\[^dswbDSW.()[\]{}*+?^$|\\/-]|\$[\d{]|[*+?]\+|\[.*\[|&&|\{,/;

const isNumeric = ({ kind }: Type): boolean => kind === 'int' || kind === 'float';

function isOfKind(type: Type, value: Value): boolean {
  if (type.kind === 'optional') return isOfKind(type.value, value);
  if (type.kind === 'choice') return type.values.some(({ kind }) => kind === value.kind);
  if (type.kind === 'list' && value.kind === 'list') return true;
  return (
    type.kind === value.kind ||
    `${type.kind} ${value.kind}` === 'char text' ||
    `${type.kind} ${value.kind}` === 'float int'
  );
}

/** The argument and its type, if the phrase was checked on such values. `false` if it is of another kind altogether. */
export function typed(
  argument: Argument,
  hole: number,
  { holes, source, target }: PhrasePair,
): [Argument, Type] | false | undefined {
  const all = holes.map(({ types }) => types.map(parseType));
  const types = all[hole] ?? [];
  const [first] = types;
  if (!first) return undefined;
  if (argument.kind === 'name') return [argument, first];
  if (argument.kind === 'arithmetic') {
    const values = leavesOf(argument).flatMap((leaf) => (leaf.kind === 'literal' ? leaf.value : []));
    // `a + b` and `a * 2` may be of texts or lists. Without a name, the sum could overflow or change its type.
    const isSurelyNumber = types.every(isNumeric) || (argument.operator !== '*' && values.length > 0);
    const type = types.find((each) => isNumeric(each) && values.every((value) => isOfKind(each, value)));
    return isSurelyNumber && type && values.length < leavesOf(argument).length ? [argument, type] : undefined;
  }
  const { value } = argument;
  if (
    value.kind === 'text' &&
    USES_REGEX.test(`${source.code}\n${target.code}`) &&
    !/quote|escape/i.test(target.code) &&
    REGEX_DIALECT.test(value.value)
  )
    return undefined;
  const exact = types.find((type) => accepts(type, value));
  if (exact) return [argument, exact];
  // A width or a count of repeats is bounded only to keep the checks small.
  const isSize =
    /^(n|width|times|count)$/.test(holes[hole]?.name ?? '') && all.flat().some(({ kind }) => kind === 'text');
  if (isSize && first.kind === 'int' && accepts({ ...first, max: LARGEST_SIZE }, value)) return [argument, first];
  // 2 is 2.0 in any sum, but not in print.
  const widened =
    value.kind === 'int' && !/str|repr|format|["']/i.test(source.code) ? float(Number(value.value)) : undefined;
  const wide = widened && types.find((type) => accepts(type, widened));
  if (wide) return [{ kind: 'literal', value: widened }, wide];

  const isItem =
    ITEM_HOLES.test(holes[hole]?.name ?? '') &&
    all
      .flat()
      .flatMap(innerTypes)
      .some(({ kind }) => kind === first.kind);
  if (types.some((type) => isOfKind(type, value))) return undefined;
  if (!isItem) return value.kind === 'null' ? undefined : false;
  return TYPE_NAME.test(target.code) ? undefined : [argument, { kind: 'bool' }];
}
