import { cardFolder } from '../catalog/card.ts';
import { loadCards } from '../content/load-content.ts';
import { selectCards } from '../content/select-cards.ts';
import { checkDetectRules } from '../verify/check-detect-rules.ts';
import { verifyCards } from '../verify/verify-cards.ts';
import { startProgress } from './progress.ts';
import { readSeed } from './seed-flag.ts';
import { colors } from './terminal.ts';
import { UsageError } from './usage-error.ts';

export interface VerifyFlags {
  record?: boolean;
  fresh?: boolean;
  json?: boolean;
  seed?: string;
}

export async function verify(names: string[], flags: VerifyFlags): Promise<number> {
  const started = Date.now();
  const seed = flags.seed === undefined ? undefined : readSeed(flags.seed);
  const loaded = loadCards();
  const { selected, unknown } = selectCards(loaded.locations, names);
  if (unknown.length > 0) throw new UsageError(`There is no card or category named ${unknown.join(', ')}.`);
  const folders = selected.map((location) => `content/${cardFolder(location)}/`);
  const isSelected = (file: string): boolean => folders.some((folder) => `${file}/`.startsWith(folder));
  const cards = loaded.cards.filter((card) => isSelected(`content/${cardFolder(card)}`));

  const progress = startProgress('programs and phrases');
  const result = await verifyCards(cards, {
    ...flags,
    seed,
    causes: loaded.causes,
    log: (message) => progress.log(message),
    onProgress: (done, total) => progress.update(done, total),
  }).finally(() => progress.end());

  const ruleFaults = await checkDetectRules(cards);
  for (const { card, problems: found } of result.cards) {
    found.push(
      ...ruleFaults.filter((fault) => fault.card === card.id).map(({ message }) => ({ file: 'card.md', message })),
    );
  }

  const problems = [
    ...loaded.errors
      .filter((error) => names.length === 0 || isSelected(error.file) || error.file.startsWith('content/causes/'))
      .map((error) => error.message),
    ...result.cards.flatMap(({ card, problems: found }) =>
      found.map(({ file, message }) => `content/${cardFolder(card)}/${file}: ${message}`),
    ),
  ];
  const passed = result.cards.filter((verdict) => verdict.problems.length === 0).length;
  const { programs, cached, phrases, calls, differing } = result;
  if (flags.json) {
    console.log(
      JSON.stringify(
        {
          ok: problems.length === 0,
          cards: selected.length,
          passed,
          programs,
          cached,
          phrases,
          calls,
          differing,
          problems,
        },
        null,
        2,
      ),
    );
  } else {
    for (const problem of problems) console.log(`${colors.red('✗')} ${problem}\n`);
    const seconds = ((Date.now() - started) / 1000).toFixed(1);
    console.log(
      `${passed} of ${selected.length} cards ${flags.record ? 'recorded' : 'verified'}, ${problems.length} problems: ` +
        `${programs} programs (${cached} cached) and ${phrases} phrases (${calls} calls compared, ${differing} differing) in ${seconds} s`,
    );
  }
  return problems.length > 0 ? 1 : 0;
}
