import type { Outcome } from '../catalog/card.ts';

const MAX_LINES = 8;
const TRACE_START = /^(goroutine \d+|runtime stack:|\[signal |runtime: sp=|stack backtrace:|Backtrace for)/;
const NOISE =
  /^\s+(at |\.\.\. \d+ more|from )|^runtime: (goroutine|sp=)|longer explanation available|^\d+ errors? found|^\s*\|[-\s]*$|^\s*$/;

/** Cuts a failure down to what a reader needs, without the stack frames and addresses that vary between machines. */
export function withBriefFailure({ output, failure }: Outcome): Outcome {
  if (!failure) return { output };
  const lines = failure.message.split('\n').filter((line) => !NOISE.test(line));
  const trace = lines.findIndex((line) => TRACE_START.test(line));
  const kept = lines.slice(0, trace > 0 ? trace : undefined);
  // Python puts the error after its trace.
  const message = kept[0]?.startsWith('Traceback') ? kept.slice(-1) : kept.slice(0, MAX_LINES);
  return { output, failure: { kind: failure.kind, message: message.join('\n') } };
}

const GENERATED_NAME = /(eval|--|__)\d+|(0x|@)[\da-f]+/g;
// The call that meets the end of the stack depends on what the JVM has compiled by then.
const OVERFLOW_PLACE = /(?<=\(StackOverflowError\)) at .*/;

/** Whether two runs ended alike, apart from the parts of an error's text that change from run to run. */
export function sameOutcome(left: Outcome, right: Outcome): boolean {
  const ending = ({ failure }: Outcome): string =>
    failure ? `${failure.kind} ${failure.message.replace(GENERATED_NAME, '').replace(OVERFLOW_PLACE, '')}` : '';
  return left.output === right.output && ending(left) === ending(right);
}
