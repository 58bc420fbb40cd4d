import { encodeAll } from '../encoding.ts';
import { seededRandom } from '../random.ts';
import { accepts, type Type } from '../type.ts';
import { lengthOf, numberOf, partsOf, type Value } from '../value.ts';
import type { Context, Hints } from './context.ts';
import { type Edge, edgesOf } from './edge-values.ts';
import { makeValue, varyExample } from './make-value.ts';
import { LOOK_ALIKES } from './texts.ts';

const EDGE_SHARE = 0.35;
const REPEATED_EDGE_SHARE = 0.5;
const MOODS = ['plain', 'plain', 'mixed', 'mixed', 'awkward'] as const;

/** Lets the later arguments of a call draw on one that was not made from the context. */
function remember(value: Value, context: Context): Value {
  for (const part of partsOf(value)) {
    if (part.kind === 'text') context.texts.push(part.value);
    const number = numberOf(part);
    if (number !== undefined) context.numbers.push(number);
  }
  const length = lengthOf(value);
  if (length !== undefined) context.lengths.push(length);
  return value;
}

/** `count` different argument lists, or as many as the types have. The same seed gives the same ones. */
export function makeInputs(types: readonly Type[], count: number, seed: number, hints: Hints = {}): Value[][] {
  const random = seededRandom(seed);
  const inputs = new Map<string, Value[]>();

  function add(edge?: Edge & { position: number }): void {
    // An edge is tried among plain values, so that nothing else hides what it does.
    const mood = edge && random.chance(0.7) ? 'plain' : random.pick(MOODS);
    const context: Context = { random, hints, mood, texts: [], numbers: [], lengths: [] };
    if (mood === 'awkward' && random.chance(0.3)) context.lookAlikes = random.pick(LOOK_ALIKES);
    const { separators = [] } = hints;
    if (separators.length > 0 && !edge && random.chance(0.35)) {
      context.alphabet = ['a', ...Array.from({ length: random.between(1, 3) }, () => random.pick(separators))];
    }
    const args = types.map((type, position) => {
      if (edge?.position === position) return remember(edge.make(context), context);
      const examples = hints.examples?.[position] ?? [];
      return examples.length > 0 && !context.alphabet && random.chance(hints.exampleShare ?? 0.8)
        ? remember(varyExample(type, random.pick(examples), context), context)
        : makeValue(type, context);
    });
    if (types.every((type, position) => args[position] && accepts(type, args[position])))
      inputs.set(encodeAll(args), args);
  }

  const edges = types.flatMap((type, position) => {
    const examples = (hints.examples?.[position] ?? []).map((example): Edge => ({ make: () => example, rank: 0 }));
    return [...examples, ...edgesOf(type, hints)].map((edge) => ({ ...edge, position }));
  });
  for (const edge of random.shuffled(edges).sort((a, b) => a.rank - b.rank)) {
    if (inputs.size < count * (edge.rank < 2 ? 2 * EDGE_SHARE : EDGE_SHARE)) add(edge);
  }
  for (let round = 0; hints.repeatEdges && round < 3; round++) {
    for (const edge of random.shuffled(edges))
      if (edge.rank < 2 && inputs.size < count * REPEATED_EDGE_SHARE) add(edge);
  }
  for (let tries = 0; inputs.size < count && tries < count * 10; tries++) add();
  return [...inputs.values()];
}
