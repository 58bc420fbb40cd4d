// A cause's condition says where a difference may occur. For some causes the code around a place shows whether it can.
import { isWholeText, textOf } from '../python/follow-text.ts';
import { sourcesOf } from '../python/follow-values.ts';
import { qualifiedName } from '../python/qualified-name.ts';
import { calledName, parentOf, part, someWithin, type Syntax } from '../python/syntax.ts';
import { reliesOnFailure } from './failures.ts';
import type { Look } from './look.ts';
import { isMachineText, textIn, wasMatched } from './machine-text.ts';
import { mayDependOnOrder } from './map-order.ts';
import { division, overflow, rounding } from './numbers.ts';
import { patternHas, plainReplacement } from './patterns.ts';
import { mayCountUnits, mayLeaveRange, stepsThroughText } from './positions.ts';
import { mayBeEmpty } from './truthiness.ts';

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

/** Tidying a path, adding a fixed name to one, or cutting up `__file__`, leads to the same file in any language. */
function onlyTidies(node: Syntax): boolean {
  const name = qualifiedName(part(node, 0))?.replace(/^.*\./, '') ?? '';
  if (someWithin(node, ({ text }) => text === '__file__')) return true;
  const isFixed = (piece: Syntax): boolean =>
    sourcesOf(piece).every((source) => isWholeText(source) && /^\w/.test(textOf(source) ?? ''));
  return /^(norm|abs|real)path$/.test(name) || (name === 'join' && part(node, 1).parts.slice(1).every(isFixed));
}

/** A dict's keys never tie, as in `sorted(d.items(), key=lambda item: item[0])`. */
const sortsByOwnKey = (node: Syntax): boolean =>
  calledName(part(part(node, 1), 0)) === 'items' &&
  someWithin(part(node, 2), (key) => key.kind === 'lambda' && part(part(key, 1), 1).text === '0');

/** Empty pieces at the end make no difference to `line.split(",")[0]`. */
const takesFirst = (split: Syntax): boolean =>
  parentOf(split).kind === 'subscript' && part(parentOf(split), 1).text === '0';

/** A length that cuts a prefix off is right in any unit, whatever the prefix holds. */
const unlessCutting: Look = (node, certainty) =>
  calledName(node) === 'len' && parentOf(node).kind === 'slice' ? undefined : certainty;

const textUnits = [unlessCutting, onlyIf(mayCountUnits), minorIf(stepsThroughText), onPeoplesText];

const looks = new Map<string | undefined, Look[]>([
  ['truncating-division', [division]],
  ['rounding-ties', [rounding]],
  ['integer-overflow', [overflow]],
  ['number-parsing', [onUncheckedText, onPeoplesText]],
  ['truthiness', [mayBeEmpty]],
  ['quiet-failure', [reliesOnFailure]],
  ['map-order', [onlyIf((node) => mayDependOnOrder(node)), minorIf(({ text }) => text === 'dict')]],
  ['text-as-pattern', [plainReplacement]],
  ['ties', [onlyIf((node) => !sortsByOwnKey(node))]],
  ['path-cleaning', [(node, certainty) => (onlyTidies(node) ? 'minor' : certainty)]],
  ['out-of-range', [onlyIf(mayLeaveRange)]],
  ['utf16-units', textUnits],
  ['utf8-bytes', textUnits],
  ['case-mapping', [onPeoplesText]],
  ['unicode-classes', [onPeoplesText]],
  ['empty-fields', [onlyIf((node) => !takesFirst(node)), onPeoplesText]],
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
