// A cause's condition says where a difference may occur. For some causes the code around a place shows whether it can.
import type { Certainty } from '../finding.ts';
import type { Syntax } from '../python/syntax.ts';
import type { Look } from './look.ts';
import { mayDependOnOrder } from './map-order.ts';
import { division, overflow, rounding } from './numbers.ts';
import { patternHas } from './patterns.ts';
import { mayCountUnits, mayLeaveRange } from './positions.ts';

/** Drops a possible trap whose place fails the test. */
const onlyIf =
  (test: (node: Syntax) => boolean): Look =>
  (node, certainty) =>
    certainty === 'sure' || test(node) ? certainty : undefined;

const looks = new Map<string | undefined, Look>([
  ['truncating-division', division],
  ['rounding-ties', rounding],
  ['integer-overflow', overflow],
  ['map-order', onlyIf((node) => mayDependOnOrder(node))],
  ['utf16-units', onlyIf(mayCountUnits)],
  ['utf8-bytes', onlyIf(mayCountUnits)],
  ['out-of-range', onlyIf(mayLeaveRange)],
  ['ascii-classes', patternHas(/\\[wdb]/i)],
  ['whitespace', patternHas(/\\s/i)],
  ['line-breaks', patternHas(/(?<![\\[])[.$]|\(\?\w*m/)],
  ['line-edges', patternHas(/(?<!\\)\$/)],
]);

export const lookCloser = (cause: string | undefined, ...given: Parameters<Look>): Certainty | undefined =>
  (looks.get(cause) ?? ((_, certainty) => certainty))(...given);
