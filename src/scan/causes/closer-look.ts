// A cause's condition says where a difference may occur. For some causes the code around a place shows whether it can.
import { isWholeText } from '../python/follow-text.ts';
import { sourcesOf } from '../python/follow-values.ts';
import { calledName, part, someWithin, type Syntax } from '../python/syntax.ts';
import { reliesOnFailure } from './failures.ts';
import type { Look } from './look.ts';
import { isMachineText, textIn, wasMatched } from './machine-text.ts';
import { mayDependOnOrder } from './map-order.ts';
import { division, overflow, rounding } from './numbers.ts';
import { patternHas } from './patterns.ts';
import { mayCountUnits, mayLeaveRange, stepsThroughText } from './positions.ts';

/** Drops a possible trap whose place fails the test. */
const onlyIf =
  (test: (node: Syntax) => boolean): Look =>
  (node, certainty) =>
    certainty === 'sure' || test(node) ? certainty : undefined;

const minorIf =
  (test: (node: Syntax) => boolean): Look =>
  (node, certainty) =>
    certainty === 'possible' && test(node) ? 'minor' : certainty;

const onPeoplesText = minorIf((node) => isMachineText(textIn(node)));
const onUncheckedText = minorIf((node) => wasMatched(textIn(node)));

/** Tidying a path, or adding a fixed name to one, leads to the same file in any language. */
function onlyTidies(node: Syntax): boolean {
  const name = calledName(node);
  const isFixed = (piece: Syntax): boolean => sourcesOf(piece).every(isWholeText);
  return /^(norm|abs|real)path$/.test(name) || (name === 'join' && part(node, 1).parts.slice(1).every(isFixed));
}

/** A dict's keys never tie, as in `sorted(d.items(), key=lambda item: item[0])`. */
const sortsByOwnKey = (node: Syntax): boolean =>
  calledName(part(part(node, 1), 0)) === 'items' &&
  someWithin(part(node, 2), (key) => key.kind === 'lambda' && part(part(key, 1), 1).text === '0');

const looks = new Map<string | undefined, Look[]>([
  ['truncating-division', [division]],
  ['rounding-ties', [rounding]],
  ['integer-overflow', [overflow]],
  ['number-parsing', [onUncheckedText]],
  ['quiet-failure', [reliesOnFailure]],
  ['map-order', [onlyIf((node) => mayDependOnOrder(node))]],
  ['ties', [onlyIf((node) => !sortsByOwnKey(node))]],
  ['path-cleaning', [minorIf(onlyTidies)]],
  ['out-of-range', [onlyIf(mayLeaveRange)]],
  ['utf16-units', [onlyIf(mayCountUnits), minorIf(stepsThroughText), onPeoplesText]],
  ['utf8-bytes', [onlyIf(mayCountUnits), minorIf(stepsThroughText), onPeoplesText]],
  ['case-mapping', [onPeoplesText]],
  ['unicode-classes', [onPeoplesText]],
  ['empty-fields', [onPeoplesText]],
  ['ascii-classes', [patternHas(/\\[wdb]/i), onPeoplesText]],
  ['whitespace', [patternHas(/\\s/i), onPeoplesText]],
  ['line-breaks', [patternHas(/(?<![\\[])[.$]|\(\?\w*m/)]],
  ['line-edges', [patternHas(/(?<!\\)\$/)]],
]);

export function lookCloser(
  cause: string | undefined,
  ...[node, certainty, target]: Parameters<Look>
): ReturnType<Look> {
  let outcome: ReturnType<Look> = certainty;
  for (const look of looks.get(cause) ?? []) if (outcome && outcome !== 'minor') outcome = look(node, outcome, target);
  return outcome;
}
