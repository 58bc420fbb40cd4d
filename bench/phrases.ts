import { randomInt } from 'node:crypto';
import { loadCards } from '../src/content/load-content.ts';
import { verifyPhrases } from '../src/verify/verify-phrases.ts';
import type { Figure } from './figure.ts';
import { withColdCaches } from './measuring.ts';

const NEW_SEEDS = 5;

export async function measure(): Promise<Figure[]> {
  const { cards, causes } = loadCards();
  const phrases = cards.flatMap((card) => card.phrases);
  const checkedCards = cards.filter((card) => card.phrases.some(({ inputs }) => inputs >= 200)).length;

  async function run(
    cache: string,
    seed?: number,
  ): Promise<{ seconds: number; calls: number; differing: number; problems: number }> {
    const started = performance.now();
    const { calls, differing, problems } = await verifyPhrases(cards, { causes, cache, seed });
    const messages = [...problems].flatMap(([card, found]) =>
      found.map(({ message }) => `${card.id}, seed ${seed ?? 1}: ${message}`),
    );
    for (const message of messages) console.error(message);
    return { seconds: (performance.now() - started) / 1000, calls, differing, problems: messages.length };
  }

  return withColdCaches(async (cache) => {
    const [cold, warm] = [await run(cache), await run(cache)];
    const seeds = Array.from({ length: NEW_SEEDS }, () => randomInt(100, 1_000_000));
    let problems = cold.problems;
    for (const seed of seeds) problems += (await run(cache, seed)).problems;
    return [
      {
        name: 'Phrases: checked / only shown',
        measured: `${phrases.filter(({ inputs }) => inputs > 0).length} / ${phrases.filter(({ inputs }) => inputs === 0).length}`,
      },
      {
        name: 'Cards with a phrase checked on 200 inputs or more',
        measured: `${checkedCards}`,
        target: '320',
        met: checkedCards >= 320,
      },
      { name: 'Calls compared / that differed', measured: `${cold.calls} / ${cold.differing}` },
      {
        name: 'Declared differences / causes',
        measured: `${phrases.flatMap(({ differences }) => differences).length} / ${causes.length}`,
      },
      {
        name: `Problems found with the new seeds ${seeds.join(', ')}`,
        measured: `${problems}`,
        target: '0',
        met: problems === 0,
      },
      {
        name: 'Check every phrase, with no cached outcome or Go build',
        measured: `${cold.seconds.toFixed(0)} s`,
        baseline: `${warm.seconds.toFixed(1)} s when cached`,
        target: '300 s',
        met: cold.seconds <= 300,
      },
    ];
  });
}
