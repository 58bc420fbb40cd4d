// A cause's condition says where a difference may occur. For some causes the code can show whether it does.
import type { LanguageId } from '../../catalog/languages.ts';
import { numberOf } from '../../check/value.ts';
import type { Certainty } from '../finding.ts';
import { knownValue } from '../python/known-value.ts';
import { qualifiedName } from '../python/qualified-name.ts';
import { isNonNegative } from '../python/sign.ts';
import { absent, parentOf, part, type Syntax } from '../python/syntax.ts';

/** Takes the certainty so far and gives the final one, or nothing where there is no trap. */
type Look = (node: Syntax, certainty: Certainty, target: LanguageId) => Certainty | undefined;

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

const division: Look = (node, certainty) => {
  const operands = operandsOf(node);
  if (operands.length !== 2) return certainty;
  const [a, b] = operands.map(numberAt);
  if (a !== undefined && b !== undefined) return b !== 0 && a % b !== 0 && a < 0 !== b < 0 ? 'sure' : undefined;
  return operands.every(isNonNegative) || isComparedWithZero(node) ? undefined : certainty;
};

const awayFromZero: readonly LanguageId[] = ['go', 'rust', 'ruby'];

const rounding: Look = (node, certainty, target) => {
  const operands = operandsOf(node);
  const x = numberAt(operands[0]);
  if (x === undefined) return certainty;
  if (!/\.\d*5$/.test(String(x))) return undefined;
  // Whether a tie in a later decimal is one in binary too, and what each language makes of it, is for `check` to find.
  if (operands.length > 1 || qualifiedName(part(node, 0)) !== 'round') return 'possible';
  const lower = Math.floor(awayFromZero.includes(target) ? Math.abs(x) : x);
  return Math.abs(x % 1) === 0.5 && lower % 2 === 0 ? 'sure' : undefined;
};

const looks = new Map<string | undefined, Look>([
  ['truncating-division', division],
  ['rounding-ties', rounding],
]);

export const lookCloser = (cause: string | undefined, ...given: Parameters<Look>): Certainty | undefined =>
  (looks.get(cause) ?? ((_, certainty) => certainty))(...given);
