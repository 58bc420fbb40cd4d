import { canonicalNumber } from './literals.ts';
import { momentOf } from './moment.ts';
import type { Overlooked } from './overlooked.ts';
import { plainName, type Scalar } from './value.ts';

/** False where two values differ. Otherwise true, or what had to be overlooked. */
export type Agreement = boolean | Pick<Overlooked, 'kind' | 'side'>;

const isString = ({ known, type }: Scalar): boolean => known === 'text' && !type;
const isBare = ({ known, type }: Scalar): boolean => known === 'neither' && type !== 'object' && type !== 'enum';

/** Whether a bare print may be something else than the other side's value: two strings, or a number for a string. */
function hides(bare: Scalar, other: Scalar): boolean {
  if (!isBare(bare) || bare.type === 'symbol') return false;
  const looksLiteral = bare.literal !== undefined || canonicalNumber(bare.text) !== undefined;
  return Boolean(bare.isUnclear) || (looksLiteral && other.known === 'text');
}

function sameText(left: Scalar, right: Scalar): Agreement {
  const sides = [left, right];
  if (sides.some(({ known }) => known === 'text') && sides.some(({ known }) => known === 'literal')) return false;
  if (hides(left, right)) return { kind: 'bare-strings', side: 'left' };
  if (hides(right, left)) return { kind: 'bare-strings', side: 'right' };
  if ((left.type === 'bytes') !== (right.type === 'bytes')) return { kind: 'type' };
  const isValue = ({ type }: Scalar): boolean => type === 'object' || type === 'enum' || type === 'decimal';
  return sides.some(isString) && sides.some(isValue) ? { kind: 'type' } : true;
}

function sameMoment(left: Scalar, right: Scalar): Agreement {
  const [a, b] = [momentOf(left.text), momentOf(right.text)];
  if (!a || !b || a.local !== b.local || isString(left) || isString(right)) return false;
  if (a.offset === b.offset) return a.hasTime === b.hasTime || { kind: 'type' };
  // Go and JavaScript have no date without a zone, and people use UTC for one.
  return (a.offset ?? '+0000') === (b.offset ?? '+0000') && { kind: 'time-zone' };
}

export function scalarAgreement(left: Scalar, right: Scalar): Agreement {
  if (left.text === right.text) return sameText(left, right);
  if (left.literal !== undefined && left.literal === right.literal) {
    return (left.type === right.type && left.type !== 'decimal') || { kind: 'number-type' };
  }
  const types = [left.type, right.type];
  // Each language has its own style for the members of an enum: RED, Red and :red.
  if (types.includes('enum') && plainName(left.text) === plainName(right.text)) {
    return isString(left) || isString(right) ? { kind: 'type' } : true;
  }
  return types.includes('object') && sameMoment(left, right);
}
