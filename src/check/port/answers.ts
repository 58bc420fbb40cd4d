// Chooses the calls that a port is judged on, by what the original makes of them.
import { agree } from '../agree.ts';
import { decodeAll, encode, encodeAll } from '../encoding.ts';
import { seededRandom } from '../random.ts';
import { accepts } from '../type.ts';
import type { Value } from '../value.ts';
import { magnitudeOf } from './costly-calls.ts';
import type { Form } from './pairing.ts';
import { conform, type InputPlan, narrowed, portInputs } from './port-inputs.ts';
import { type Answered, type Input, isBeyondOriginal, type Trials } from './trials.ts';

/** The calls that leave out an argument, to try its default, share this part of the inputs. */
const DEFAULTS_SHARE = 0.2;
/** If fewer calls than this return, more are made that are like those which did. */
const FEW_RETURNING = 0.3;
const REPEATED_CALLS = 12;

export const hasReturned = ({ original }: Answered): boolean => original.kind === 'returned';

export interface Example {
  args: (Value | undefined)[];
  given: boolean;
}

export function planOf(form: Form, examples: Example[], hints: InputPlan['hints']): InputPlan {
  const defaults = form.parameters.map(({ sample }) => decodeAll(sample ?? ''));
  const valuesOf = ({ args }: Example): (Value | undefined)[] =>
    form.types.map((type, position) => {
      const value = args[position] ?? defaults[position]?.[0];
      return value && conform(type, value);
    });
  const given = examples.filter((example) => example.given).map(valuesOf);
  const types = form.types.map((type, position) =>
    narrowed(
      type,
      given.flatMap((values) => values[position] ?? []),
    ),
  );
  const calls = examples
    .map((example) =>
      valuesOf(example).flatMap((value, position) =>
        value && form.types[position] && accepts(form.types[position], value) ? value : [],
      ),
    )
    .filter((args) => args.length === types.length);
  const typical = types.map((type, position) => (defaults[position] ?? []).map((value) => conform(type, value)));
  return { types, hints, calls, typical, exampleShare: given.length > 0 ? 0.5 : 0.35 };
}

/** Up to `count` calls that the original finishes, and all that it was asked. */
export async function answersOf(
  plans: Map<Form, InputPlan>,
  trials: Trials,
  count: number,
  seed: number,
): Promise<{ usable: Answered[]; asked: Answered[]; steady: boolean; avoided: boolean }> {
  const inputsFor = (wanted: number, from: number, change = (_: Form, plan: InputPlan): InputPlan => plan): Input[] => {
    const [fullest, ...shorter] = [...plans].map(
      ([form, plan]) =>
        (size: number): Input[] =>
          portInputs(change(form, plan), size, from).map((args) => ({ form, args })),
    );
    const defaults = shorter.flatMap((make) => make(Math.ceil((wanted * DEFAULTS_SHARE) / shorter.length)));
    const sized = [...(fullest?.(wanted - defaults.length) ?? []), ...defaults].map((input) => ({
      input,
      size: magnitudeOf(input.args),
    }));
    return sized.sort((a, b) => a.size - b.size).map(({ input }) => input);
  };
  const first = inputsFor(count, seed);
  const answers = await trials.askOriginal([...first, ...first.slice(0, REPEATED_CALLS)]);
  const byArgs = new Map<Value[], Answered>();
  const steady = answers.every((answer) => {
    const earlier = byArgs.get(answer.args);
    if (!earlier) byArgs.set(answer.args, answer);
    return !earlier || isRepeated(earlier, answer);
  });
  const asked = [...byArgs.values()];
  const usable = asked.filter(({ original }) => !isBeyondOriginal(original));
  const avoided = asked.length < first.length;
  const returned = usable.filter(hasReturned);
  const areFew = returned.length < usable.length * FEW_RETURNING && first.length === count;
  if (!steady || returned.length === 0 || (!areFew && usable.length === first.length))
    return { usable, asked, steady, avoided };

  const random = seededRandom(seed);
  const known = new Set(first.map(({ args }) => encodeAll(args)));
  const likeReturned = (form: Form, plan: InputPlan): InputPlan => {
    const calls = random
      .shuffled(returned.filter((each) => each.form === form))
      .slice(0, 40)
      .map(({ args }) => args);
    return areFew ? { ...plan, calls, exampleShare: 0.9 } : plan;
  };
  const fresh = inputsFor(count, seed + 2, likeReturned).filter(({ args }) => !known.has(encodeAll(args)));
  const more = (await trials.askOriginal(fresh)).filter(({ original }) => !isBeyondOriginal(original));
  const gained = areFew ? more.filter(hasReturned).slice(0, count / 2) : [];
  const ranked = [
    ...returned,
    ...gained,
    ...random.shuffled(usable.filter((each) => !hasReturned(each))),
    ...random.shuffled(more),
  ];
  const kept = new Set([...new Set(ranked)].slice(0, count));
  return { usable: [...usable, ...more].filter((each) => kept.has(each)), asked, steady, avoided };
}

export function isRepeated(first: Answered, second: Answered): boolean {
  const [original, port] = [first.original, second.original];
  if (isBeyondOriginal(original) || isBeyondOriginal(port)) return true;
  const isIdentical =
    original.kind === 'returned' && port.kind === 'returned' && encode(original.value) === encode(port.value);
  return isIdentical || agree({ args: first.given, original, port, watched: [] });
}
