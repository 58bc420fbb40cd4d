import { readFileSync } from 'node:fs';
import { type Comparison, compareOutputs, type Output } from '../src/compare/compare-outputs.ts';
import type { Figure } from './figure.ts';
import { median, millisecondsFor } from './measuring.ts';

const WANTS: Record<string, (comparison: Comparison) => boolean> = {
  different: (comparison) => !comparison.same && !comparison.cutShort,
  same: (comparison) => comparison.same,
  'same, and says what it overlooked': (comparison) => comparison.same && comparison.overlooked.length > 0,
  'different, or same with what it overlooked; never a plain same': (comparison) =>
    !comparison.same || comparison.overlooked.length > 0,
  'says that the output was cut short by the printing': (comparison) =>
    !comparison.same && Boolean(comparison.cutShort),
};

function accuracy(): Figure {
  const rows = readFileSync(new URL('data/verdicts.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line): { want: string; source: Output; target: Output } => JSON.parse(line));
  const right = rows.filter(({ want, source, target }) => WANTS[want]?.(compareOutputs(source, target))).length;
  return {
    name: 'Hard pairs of outputs that get the wanted verdict',
    measured: `${right} of ${rows.length}`,
    met: right === rows.length,
  };
}

type Shape = (numbers: number[]) => [python: string, other: Output];

const SHAPES: Record<string, Shape> = {
  'a list of numbers': (numbers) => [
    `[${numbers.join(', ')}]`,
    { language: 'clojure', text: `[${numbers.join(' ')}]` },
  ],
  'a set of tuples, in opposite orders': (numbers) => [
    `{${numbers.map((n) => `(${n % 100}, 'k${n}')`).join(', ')}}`,
    {
      language: 'clojure',
      text: `#{${numbers
        .toReversed()
        .map((n) => `[${n % 100} "k${n}"]`)
        .join(' ')}}`,
    },
  ],
  'a map of bare strings with spaces, in opposite orders': (numbers) => [
    `{${numbers.map((n) => `'key ${n}': 'a b'`).join(', ')}}`,
    {
      language: 'go',
      text: `map[${numbers
        .toReversed()
        .map((n) => `key ${n}:a b`)
        .join(' ')}]`,
    },
  ],
};

async function timeFor(shape: Shape, size: number): Promise<number> {
  const [text, other] = shape(Array.from({ length: size }, (_, n) => n));
  const compare = (): void => {
    if (!compareOutputs({ language: 'python', text }, other).same) throw new Error('The two outputs should agree.');
  };
  const times: number[] = [];
  for (let turn = 0; turn < 5; turn++) times.push(await millisecondsFor(compare));
  return median(times);
}

export async function measure(): Promise<Figure[]> {
  const figures = [accuracy()];
  for (const [name, shape] of Object.entries(SHAPES)) {
    const [large, small] = [await timeFor(shape, 20_000), await timeFor(shape, 2000)];
    figures.push({
      name: `Comparing ${name}, 20,000 items`,
      measured: `${large.toFixed(0)} ms, ${(large / small).toFixed(1)} times as long`,
      baseline: `${small.toFixed(1)} ms for 2,000`,
      met: large / small < 20,
    });
  }
  return figures;
}
