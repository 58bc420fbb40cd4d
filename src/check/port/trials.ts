// Calls both sides on some inputs, and judges each pair of results.
import { type Comparison, sameValue } from '../agree.ts';
import type { Call } from '../caller.ts';
import { lengthOf, NULL, partsOf, type Result, type Value } from '../value.ts';
import { type Both, unconverted } from './bridge.ts';
import { costGuard } from './costly-calls.ts';
import type { Form } from './pairing.ts';
import { type Rereading, rereading } from './reread.ts';
import type { Side } from './side.ts';
import type { Habits } from './untyped.ts';

export const CALL_TIME_MS = 1000;
/** A call is said not to return only after it has had this long, since the machine may have been busy. */
export const PATIENT_TIME_MS = 3000;

export type DifferenceKind =
  'value' | 'order' | 'last-digits' | 'argument' | 'port-fails' | 'port-returns' | 'crash' | 'endless';

export interface Input {
  form: Form;
  args: Value[];
}

/** A call that the original has answered. */
export interface Answered extends Input {
  /** The arguments as the original was given them. */
  given: Value[];
  original: Result;
}

export interface Trial extends Answered, Comparison {
  difference?: DifferenceKind;
  /** Why the two results cannot be compared, if so. */
  obstacle?: string;
}

/** The original ran out of something. That says nothing about what the port should do. */
export function isBeyondOriginal(result: Result): boolean {
  if (result.kind === 'failed')
    return /^(Recursion|Memory)Error|^RangeError: (Maximum call|Invalid (string|array) length)|StackOverflow/.test(
      result.message,
    );
  return result.kind === 'skipped' || (result.kind === 'crashed' && result.endless === true);
}

const isContainer = (value: Value): boolean =>
  value.kind !== 'text' && (value.kind === 'record' || value.kind === 'tuple' || lengthOf(value) !== undefined);

/** Where the original changes an argument and returns nothing, a port may return the new value instead. */
function withChangeAsResult(trial: Trial, position: number | undefined): Trial {
  const { original, port, given, watched } = trial;
  if (position === undefined || original.kind !== 'returned' || port.kind !== 'returned' || port.value.kind === 'null')
    return trial;
  const value = unconverted((original.changed ?? given)[position] ?? NULL);
  return { ...trial, original: { ...original, value }, watched: watched.filter((each) => each !== position) };
}

function differenceIn({ original, port, given, watched }: Trial, overlook: Rereading): DifferenceKind | undefined {
  if (port.kind === 'crashed' && port.endless) return 'endless';
  if (original.kind !== 'returned') return port.kind === 'returned' ? 'port-returns' : undefined;
  if (port.kind !== 'returned') return port.kind === 'crashed' ? 'crash' : 'port-fails';
  if (!sameValue(original.value, port.value, overlook)) {
    if (sameValue(original.value, port.value, { ...overlook, order: true })) return 'order';
    return sameValue(original.value, port.value, { ...overlook, lastDigits: true }) ? 'last-digits' : 'value';
  }
  if (!original.changed && !port.changed) return undefined;
  const [left, right] = [original.changed ?? given.map(unconverted), port.changed ?? given.map(unconverted)];
  return watched.every((index) => sameValue(left[index] ?? NULL, right[index] ?? NULL, overlook))
    ? undefined
    : 'argument';
}

export interface Trials {
  /** Calls that the original cannot finish are among the results. Those that were not made are left out. */
  askOriginal(inputs: Input[], afresh?: boolean): Promise<Answered[]>;
  askPort(answered: Answered[], timeMs?: number): Promise<Trial[]>;
  both(inputs: Input[]): Promise<Trial[]>;
  /** The argument that the original changes in place of returning something. */
  inPlace?: number;
}

export function openTrials(sides: Both<Side>, habits: Both<Habits>, onResult: () => void): Trials {
  // The port is given only what the original did quickly, and may need a while to warm up.
  const guards = [costGuard(50), costGuard(400)] as const;
  const overlook = rereading(habits);

  function callOf(side: 0 | 1, { form, args }: Input, sent: Value[], timeMs?: number): Call {
    const { allows, note } = guards[side];
    const guard = {
      allows: () => allows(args),
      note: (_: Value[], cost: Parameters<typeof note>[1]) => (onResult(), note(args, cost)),
    };
    return {
      target: form.targets[side],
      args: sent,
      timeMs: timeMs ?? CALL_TIME_MS,
      guard: timeMs ? undefined : guard,
    };
  }

  function judge(answered: Answered, port: Result): Trial {
    const { form, given, original } = answered;
    const after = original.kind === 'returned' ? original.changed : undefined;
    const watched = form.changes.flatMap((changes, index) => {
      const [before = NULL, now = before] = [given[index], after?.[index]];
      return changes &&
        isContainer(before) &&
        (changes === 'all' || !after || lengthOf(unconverted(before)) === lengthOf(now))
        ? index
        : [];
    });
    const trial = withChangeAsResult({ ...answered, port, watched }, trials.inPlace);
    if (port.kind === 'skipped') return { ...trial, obstacle: `the port could not be called: ${port.message}` };
    overlook.unlike = undefined;
    const difference = differenceIn(trial, overlook);
    if (difference !== 'value' && difference !== 'argument') return { ...trial, difference };
    const opaque = [trial.original, port]
      .flatMap((result) => (result.kind === 'returned' ? partsOf(result.value) : []))
      .find((part) => part.kind === 'opaque');
    const unlike = opaque ? `one is a ${opaque.text}; return plain data, or add a wrapper that does` : overlook.unlike;
    return unlike ? { ...trial, obstacle: `the results cannot be compared: ${unlike}` } : { ...trial, difference };
  }

  const trials: Trials = {
    async askOriginal(inputs, afresh) {
      const calls = inputs.map((input) =>
        callOf(0, input, input.form.argumentsFor(0, input.args), afresh ? PATIENT_TIME_MS : undefined),
      );
      const results = await (afresh ? sides[0].callAfresh(calls) : sides[0].call(calls));
      return inputs.flatMap(({ form, args }, index) => {
        const original = results[index];
        return original && !(original.kind === 'skipped' && original.avoided)
          ? { form, args, given: calls[index]?.args ?? [], original }
          : [];
      });
    },
    async askPort(answered, timeMs) {
      const results = await sides[1].call(
        answered.map((each) => callOf(1, each, each.form.argumentsFor(1, each.args), timeMs)),
      );
      return answered.flatMap((each, index) => {
        const port = results[index];
        return port && !(port.kind === 'skipped' && port.avoided) ? judge(each, port) : [];
      });
    },
    both: async (inputs) =>
      trials.askPort((await trials.askOriginal(inputs)).filter(({ original }) => !isBeyondOriginal(original))),
  };
  return trials;
}
