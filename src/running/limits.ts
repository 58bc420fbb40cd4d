import type { Limits, Stream } from './runner.ts';

/** What a program may use unless its caller says otherwise. */
export const DEFAULT_LIMITS: Limits = { timeMs: 20_000, outputBytes: 100_000 };

/** Just under the longest string that V8 can hold. */
const LONGEST_TEXT = 500_000_000;

/** Standard error gets ten times the limit, since a long log or stack trace is no sign of an endless loop. */
export function streamLimits(outputBytes = DEFAULT_LIMITS.outputBytes): Record<Stream, number> {
  return { stdout: Math.min(outputBytes, LONGEST_TEXT), stderr: Math.min(outputBytes * 10, LONGEST_TEXT) };
}
