// A function that loops `n` times cannot be given a billion. This learns which inputs are too costly, and steers clear.
import type { Guard } from '../caller.ts';
import { lengthOf, numberOf, partsOf, type Value } from '../value.ts';

/** A busy machine makes any call slow now and then, so nothing is avoided until slow calls have taken this long. */
const TOLERANCE_MS = 600;
const LONG_REPLY = 60_000;
/** A function is given up on when its costly calls have taken this long. */
const PATIENCE_MS = 15_000;
const SIZES = [20, 28, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8];

const sizeClass = (number: number): number => SIZES.filter((size) => Math.abs(number) >= size).length;

/** Smaller inputs go first, so that a function is seen to slow down before it is seen to hang. */
export function magnitudeOf(args: Value[]): number {
  const inside = (value: Value): number => {
    if ('items' in value) return magnitudeOf(value.items);
    return value.kind === 'record'
      ? magnitudeOf(value.fields.map(([, field]) => field))
      : sizeClass(numberOf(value) ?? 0);
  };
  return args.reduce((largest, value) => Math.max(largest, inside(value)), 0);
}

/** What might make a call costly. A number has the trait of every size that it reaches. */
function traitsOf(args: Value[]): string[] {
  return args.flatMap((value, position) => {
    const parts = partsOf(value);
    const numbers = parts.flatMap((part) => numberOf(part) ?? []);
    const longest = Math.max(0, ...parts.map((part) => lengthOf(part) ?? 0));
    const traits = [
      ...SIZES.flatMap((size) => [
        numbers.some((number) => number >= size) && size,
        numbers.some((number) => number <= -size) && -size,
      ]),
      numbers.some((number) => number < 0) && 'negative',
      numbers.includes(0) && 'zero',
      numbers.some((number) => number !== 0 && Math.abs(number) < 0.01) && 'tiny',
      parts.some((part) => lengthOf(part) === 0) && 'empty',
      ...[12, 24].map((length) => longest > length && `longer than ${length}`),
    ];
    return traits.flatMap((trait) => (trait === false ? [] : `${position} ${trait}`));
  });
}

/** One guard serves all the calls of one function on one side. */
export function costGuard(slowMs: number): Guard {
  const cheap: Value[][] = [];
  const costly: string[][] = [];
  const avoided = new Set<string>();
  let fastest = Infinity;
  let spent = 0;
  const known = new WeakMap<Value[], string[]>();
  const traits = (args: Value[]): string[] => known.get(args) ?? known.set(args, traitsOf(args)).get(args) ?? [];
  return {
    allows: (args) => spent < PATIENCE_MS && (avoided.size === 0 || !traits(args).some((trait) => avoided.has(trait))),
    note(args, { result, ms, replyLength }) {
      fastest = Math.min(fastest, ms);
      const isExcessive = replyLength > LONG_REPLY || (result.kind === 'crashed' && result.endless);
      const isCostly = isExcessive || ms > Math.max(slowMs, 20 * fastest);
      if (!isCostly) {
        if (result.kind === 'returned') cheap.push(args);
        return false;
      }
      spent += ms;
      costly.push(traits(args));
      if (!isExcessive && spent < TOLERANCE_MS) return false;
      // The trait that costly calls most often share, and cheap ones least.
      const [blamed] = traits(args)
        .map((trait) => {
          const count = costly.filter((each) => each.includes(trait)).length;
          return { trait, count, share: count / (count + cheap.filter((each) => traits(each).includes(trait)).length) };
        })
        .filter(({ count, share }) => count >= 2 && share >= 0.3)
        .sort((a, b) => b.share - a.share || b.count - a.count);
      if (blamed) avoided.add(blamed.trait);
      return blamed !== undefined || spent >= PATIENCE_MS;
    },
  };
}
