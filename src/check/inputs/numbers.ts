import { LARGEST_NUMBER, type Type } from '../type.ts';
import type { Context } from './context.ts';

type NumberType = Type & { kind: 'int' | 'float' };

const EDGE_INTEGERS = [0, 1, -1, 2, -2, -7, 10, 100, 255, 256, 1000, 46_341, 65_536, 999_999, 1e9, -1e9];
const EDGE_FLOATS = [0, 1, -1, 0.5, -0.5, 1.5, 2.5, -2.5, 0.1, 0.125, 2.675, 1.005, -0.001, 0.00001, 999.995, 1e7, 1e9];

const boundsOf = ({ min = -LARGEST_NUMBER, max = LARGEST_NUMBER }: NumberType): [number, number] => [min, max];

function fits(type: NumberType, number: number): boolean {
  const [min, max] = boundsOf(type);
  return number >= min && number <= max && (type.kind === 'float' || Number.isInteger(number));
}

/** A threshold is hit by sampling only a few times in a thousand, so constants and their neighbours are listed. */
export function numbersNear(type: NumberType, constants: readonly number[]): number[] {
  const near = constants.flatMap((n) =>
    type.kind === 'int'
      ? [n, n - 1, n + 1, -n, Math.trunc(n / 2)]
      : [n, n - 1, n + 1, -n, n / 2, n + 0.5, n - 0.001, n * 1.5],
  );
  return [...new Set(near)].filter((number) => fits(type, number));
}

export function edgeNumbers(type: NumberType): number[] {
  const edges = [...(type.kind === 'int' ? EDGE_INTEGERS : EDGE_FLOATS), ...boundsOf(type)];
  return [...new Set(edges)].filter((number) => fits(type, number));
}

function anyInteger(context: Context): number {
  const { random, mood, lengths } = context;
  if (lengths.length > 0 && random.chance(mood === 'plain' ? 0.9 : 0.6)) {
    const length = random.pick(lengths);
    if (mood !== 'plain') return random.between(-2, length + 2);
    return (context.position = random.between(context.position ?? 0, length - 1));
  }
  if (mood === 'plain') return random.between(1, random.pick([4, 12, 12, 100, 1000]));
  const size = random.between(0, random.pick([3, 10, 10, 100, 100, 10_000, 1e6, LARGEST_NUMBER]));
  return random.chance(0.3) ? -size : size;
}

/** Most are short decimals, as prices and measures are. Many end in a half at some place. */
function anyFloat({ random, mood }: Context): number {
  const whole = random.between(
    0,
    mood === 'plain' ? 200 : random.pick([0, 0, 3, 10, 100, 10_000, 1e6, LARGEST_NUMBER - 1]),
  );
  const digits = (count: number): string => Array.from({ length: count }, () => random.between(0, 9)).join('');
  const halves = ['5', '25', '75', '125', `${digits(1)}5`, `${digits(2)}5`, `${digits(3)}5`];
  const fraction = random.pick(
    mood === 'plain'
      ? [digits(1), digits(2), digits(4)]
      : ['0', digits(2), digits(12), `000${digits(3)}`, random.pick(halves), random.pick(halves)],
  );
  return Number(`${mood !== 'plain' && random.chance(0.3) ? '-' : ''}${whole}.${fraction}`);
}

export function makeNumber(type: NumberType, context: Context): number {
  const { random, hints, numbers } = context;
  const make = (): number => {
    if (numbers.length > 0 && random.chance(0.2)) return random.pick(numbers);
    if (hints.numbers?.length && random.chance(0.25)) {
      const near = numbersNear(type, [random.pick(hints.numbers)]);
      if (near.length > 0) return random.pick(near);
    }
    return type.kind === 'int' ? anyInteger(context) : anyFloat(context);
  };
  const [min, max] = boundsOf(type);
  const inRange = (): number =>
    type.kind === 'int' ? random.between(min, max) : random.between(min * 1000, max * 1000) / 1000;
  const made = make();
  // Adding zero turns -0 into 0, which is not an ordinary input.
  const number = (fits(type, made) ? made : inRange()) + 0;
  numbers.push(number);
  return number;
}
