import type { Api } from '../catalog/api.ts';
import { languages, languagesOf, type Pair } from '../catalog/languages.ts';
import { hasPair, nearestPairs } from '../catalog/outline.ts';
import { createSearch } from '../search/search.ts';
import { readBuilt } from './built-site.ts';
import { readCardView, wholeCard } from './card-text.ts';
import { type PairFlags, pairFromFlags } from './pair-flags.ts';
import { colors, terminalLayout } from './terminal.ts';

export interface ShowFlags extends PairFlags {
  json?: boolean;
}

async function unknownCard(id: string, pair: Pair): Promise<string> {
  const { hits } = await createSearch(readBuilt)(id.replace(/\W/g, ' '), pair);
  const near = hits.filter((hit) => hit.kind === 'card').slice(0, 3);
  const advice =
    near.length > 0 ? `The nearest are ${near.map((hit) => hit.id).join(', ')}.` : 'Try `phrasebook search`.';
  return `There is no card named ${JSON.stringify(id)}. ${advice}`;
}

export async function show(id: string, flags: ShowFlags): Promise<number> {
  const asked = pairFromFlags(flags);
  const api = await readBuilt<Api>('api/cards.json');
  const card = [...api.cards, ...api.examples].find((entry) => entry.id === id || entry.formerly.includes(id));
  if (!card) {
    console.error(await unknownCard(id, asked));
    return 1;
  }
  // A side that was not asked for may be any language that the card has.
  const written = languagesOf(card.snippets);
  const fits = (pair: Pair): boolean =>
    hasPair(written, pair) && (!flags.from || pair.from === asked.from) && (!flags.to || pair.to === asked.to);
  // Without the source that was asked for, the target is shown alone.
  const alone = flags.to && written.includes(asked.to) ? asked : undefined;
  const pair = fits(asked) ? asked : (nearestPairs(asked, fits)[0] ?? alone);
  if (!pair) {
    const missing = [flags.from && asked.from, flags.to && asked.to].flatMap((side) =>
      side && !written.includes(side) ? languages[side].name : [],
    );
    console.error(`${card.id} has no ${missing.join(' or ')} version. It has: ${written.join(', ')}.`);
    return 1;
  }
  if (flags.json) console.log(JSON.stringify(card, null, 2));
  else {
    const text = wholeCard(await readCardView(card.url), pair, await terminalLayout());
    console.log(`${colors.bold(card.title)}  ${colors.dim(card.id)}\n\n${text}`);
  }
  return 0;
}
