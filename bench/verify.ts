import { type Card, programsOf } from '../src/catalog/card.ts';
import { type LanguageId, languageEntries } from '../src/catalog/languages.ts';
import { loadCards } from '../src/content/load-content.ts';
import { projectFolder } from '../src/toolchains/folders.ts';
import { runTool } from '../src/toolchains/process.ts';
import { verifyCards } from '../src/verify/verify-cards.ts';
import type { Figure } from './figure.ts';
import { watchMemory } from './memory.ts';
import { withColdCaches } from './measuring.ts';

const CORE: LanguageId[] = ['python', 'clojure', 'scala', 'go'];
const SAMPLE_CARD = 'dict-get-default';

function inCoreLanguages(card: Card): Card {
  return {
    ...card,
    phrases: [],
    snippets: Object.fromEntries(languageEntries(card.snippets).filter(([language]) => CORE.includes(language))),
    traps: card.traps.filter((trap) => CORE.includes(trap.language) && CORE.includes(trap.from)),
  };
}

/** The whole command, with every program on the card run again. */
async function verifyOneCard(): Promise<void> {
  const args = ['--import', 'tsx', 'src/cli/main.ts', 'verify', SAMPLE_CARD, '--fresh'];
  const { status, stdout, stderr } = await runTool({ file: process.execPath, args, cwd: projectFolder });
  if (status !== 0) throw new Error(stdout + stderr);
}

async function verifyAll(cards: Card[], cache: string): Promise<void> {
  const failed = (await verifyCards(cards, { cache })).cards.filter(({ problems }) => problems.length > 0);
  if (failed.length > 0) throw new Error(`These cards do not verify: ${failed.map(({ card }) => card.id).join(', ')}`);
}

export async function measure(): Promise<Figure[]> {
  const all = loadCards().cards;
  const cards = all.map(inCoreLanguages).filter((card) => programsOf(card).length > 0);
  const samplePrograms = all.filter(({ id }) => id === SAMPLE_CARD).flatMap(programsOf).length;

  // The first run installs whatever is missing.
  await verifyOneCard();
  const one = await watchMemory(verifyOneCard);
  const [cold, warm] = await withColdCaches(async (cache) => {
    const run = (): Promise<void> => verifyAll(cards, cache);
    return [await watchMemory(run), await watchMemory(run)] as const;
  });

  const programs = cards.flatMap(programsOf).length;
  return [
    {
      name: `Verify one changed card (${samplePrograms} programs and a phrase)`,
      measured: `${one.seconds.toFixed(1)} s`,
      target: '15 s',
      met: one.seconds <= 15,
    },
    {
      name: `Verify ${programs} Python, Clojure, Scala and Go programs, with no cached outcome or Go build`,
      measured: `${cold.seconds.toFixed(0)} s`,
      baseline: `${warm.seconds.toFixed(1)} s when cached`,
      target: '360 s',
      met: cold.seconds <= 360,
    },
    {
      name: 'Peak memory of that run, all processes',
      measured: `${(cold.peakBytes / 1e9).toFixed(2)} GB`,
      baseline: `${(one.peakBytes / 1e9).toFixed(2)} GB for one card`,
      target: '4 GB',
      met: cold.peakBytes <= 4e9,
    },
  ];
}
