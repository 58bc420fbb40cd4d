import type { LanguageId } from '../../catalog/languages.ts';
import { numberOf } from '../../check/value.ts';
import { knownValue } from '../python/known-value.ts';
import { qualifiedName } from '../python/qualified-name.ts';
import { isNonNegative } from '../python/sign.ts';
import { absent, parentOf, part, type Syntax } from '../python/syntax.ts';
import type { Look } from './look.ts';

const operandsOf = (node: Syntax): readonly Syntax[] => (node.kind === 'call' ? part(node, 1).parts : node.parts);

function numberAt(node: Syntax | undefined): number | undefined {
  const value = knownValue(node ?? absent);
  return value && numberOf(value);
}

/** A remainder is zero in every language or in none. */
function isComparedWithZero(node: Syntax): boolean {
  const parent = parentOf(node);
  return node.text === '%' && /^[=!]=$/.test(parent.text) && parent.parts.some(({ text }) => text === '0');
}

export const division: Look = (node, certainty) => {
  const operands = operandsOf(node);
  if (operands.length !== 2) return certainty;
  const [a, b] = operands.map(numberAt);
  if (a !== undefined && b !== undefined) return b !== 0 && a % b !== 0 && a < 0 !== b < 0 ? 'sure' : undefined;
  return operands.every(isNonNegative) || isComparedWithZero(node) ? undefined : certainty;
};

const awayFromZero: readonly LanguageId[] = ['go', 'rust', 'ruby'];

export const rounding: Look = (node, certainty, target) => {
  const operands = operandsOf(node);
  const x = numberAt(operands[0]);
  if (x === undefined) return certainty;
  if (!/\.\d*5$/.test(String(x))) return undefined;
  // Whether a tie in a later decimal is one in binary too, and what each language makes of it, is for `check` to find.
  if (operands.length > 1 || qualifiedName(part(node, 0)) !== 'round') return 'possible';
  const lower = Math.floor(awayFromZero.includes(target) ? Math.abs(x) : x);
  return Math.abs(x % 1) === 0.5 && lower % 2 === 0 ? 'sure' : undefined;
};

const hasNarrowInt: readonly LanguageId[] = ['scala', 'java', 'fsharp'];

export const overflow: Look = (node, certainty, target) => {
  const result = knownValue(node);
  const shift = node.text === '<<' ? numberAt(part(node, 1)) : undefined;
  const bits = hasNarrowInt.includes(target) ? 32 : 64;
  // A short shift packs small fields.
  if (!result && shift !== undefined && shift < bits / 2) return undefined;
  // A large operand is no proof of a result that is too large.
  if (result?.kind !== 'int') return node.kind === 'binary' && /^[*+]$/.test(node.text) ? 'possible' : certainty;
  return BigInt.asIntN(bits, result.value) === result.value ? undefined : 'sure';
};
