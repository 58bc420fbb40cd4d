// Sorts a function's differing calls into kinds, and finds a small example of each.
import { shrink, totalSize } from '../shrink.ts';
import type { Both } from './bridge.ts';
import { type Explanation, explain } from './explain.ts';
import type { Lessons } from './lessons.ts';
import type { Reach } from './source-text.ts';
import type { Trial, Trials } from './trials.ts';

export interface Group {
  smallest: Trial;
  count: number;
  explanation?: Explanation;
}

interface Setting {
  trials: Trials;
  reaches: Both<Reach>;
  lessons?: Lessons;
  /** Rounds of shrinking for each example. */
  rounds: number;
}

const MOST_CAUSES_OF_A_KIND = 3;

export async function groupDifferences(all: Trial[], { trials, reaches, lessons, rounds }: Setting): Promise<Group[]> {
  const agreeing = all.filter(({ difference }) => !difference);
  const groups: Group[] = [];

  for (const kind of new Set(all.flatMap(({ difference }) => difference ?? []))) {
    const sized = all
      .filter(({ difference }) => difference === kind)
      .map((trial) => ({ trial, size: totalSize(trial.args) }));
    let left = sized.sort((a, b) => a.size - b.size).map(({ trial }) => trial);
    const explained: Explanation[] = [];
    for (let [start] = left; start; [start] = left) {
      const { form } = start;
      const isLike = (trial: Trial): boolean =>
        trial.difference === kind && !explained.some(({ covers }) => covers(trial));
      const stillDiffer = async (batch: Trial['args'][]): Promise<Trial[]> =>
        (await trials.both(batch.map((args) => ({ form, args })))).filter(isLike);
      // Each candidate that hangs or crashes would cost a wait or a new process.
      const smallest = await shrink(
        form.types,
        start,
        stillDiffer,
        kind === 'endless' || kind === 'crash' ? 0 : rounds,
      );
      const explanation =
        lessons && explained.length < MOST_CAUSES_OF_A_KIND
          ? explain(smallest, left, agreeing, reaches, lessons)
          : undefined;
      const rest = explanation ? left.filter((trial) => !explanation.covers(trial)) : [];
      groups.push({ smallest, count: left.length - rest.length, explanation });
      if (explanation) explained.push(explanation);
      left = rest;
    }
  }
  return groups.sort((a, b) => b.count - a.count);
}
