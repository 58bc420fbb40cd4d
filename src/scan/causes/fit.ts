import { typeOf } from '../python/infer-type.ts';
import type { Syntax } from '../python/syntax.ts';
import { isA, isKnown, type ValueType } from '../python/value-type.ts';
import { looksLikeAmount, looksLikeProse } from '../rules/name-hints.ts';
import type { HoleType } from '../scan-data.ts';
import type { Answer } from './judge.ts';

const sequences = /^(list|tuple|iterator|view|range|collections\.deque)$/;

function typeFits(found: ValueType | undefined, wanted: HoleType): Answer {
  if (!found || !isKnown(found) || found.name === 'none' || wanted.name === 'unknown') return undefined;
  if (wanted.name === 'int' || wanted.name === 'float') {
    return found.name === wanted.name || (isA(found, 'number') && found.name !== 'float' ? undefined : false);
  }
  return wanted.name === 'list' ? sequences.test(found.name) : isA(found, wanted.name);
}

/** Whether code may stand in a hole of some type. A list of anything fits a phrase that was checked on one kind. */
export function fits(node: Syntax, wanted: HoleType, itemsMatter: boolean): Answer {
  const found = typeOf(node);
  const answer = typeFits(found, wanted);
  if (answer !== undefined) return answer && itemsMatter && wanted.item ? typeFits(found.item, wanted.item) : answer;
  const isHinted = wanted.name === 'str' ? looksLikeProse(node) : wanted.name === 'float' && looksLikeAmount(node);
  return isHinted || undefined;
}
