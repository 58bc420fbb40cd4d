import { type Pair, pairName } from '../catalog/languages.ts';
import type { Markdown } from '../catalog/prose.ts';
import { selectionQuery } from '../catalog/selection.ts';
import { MAX_QUERY_LENGTH } from '../search/named-pair.ts';
import { type Answer, createSearch, type Hit } from '../search/search.ts';
import { readBuilt } from './built-site.ts';
import { briefCard, readCardView } from './card-text.ts';
import { type PairFlags, pairFromFlags } from './pair-flags.ts';
import { colors, indent, type Layout, paintProse, terminalLayout } from './terminal.ts';
import { UsageError } from './usage-error.ts';

export interface SearchFlags extends PairFlags {
  limit?: string;
  json?: boolean;
}

const SHOWN_AS_TEXT = 3;

const urlOf = ({ path }: Hit, pair: Pair): string =>
  path.replace(/#|$/, `?${selectionQuery({ ...pair, extra: [] })}$&`);

async function hitText(hit: Hit, pair: Pair, layout: Layout): Promise<string> {
  const isCard = hit.kind === 'card' || hit.kind === 'example';
  const heading = `${colors.bold(hit.title)}  ${colors.dim(isCard ? hit.id : hit.path)}`;
  if (isCard) return `${heading}\n\n${briefCard(await readCardView(hit.path), pair, layout)}`;
  const cells = await Promise.all(
    [pair.from, pair.to].map(
      async (id) => (await readBuilt<Record<string, Markdown>>(`data/cells/${id}.json`))[hit.id],
    ),
  );
  const row = paintProse(cells.filter(Boolean).join(' → '));
  return row ? `${heading}\n\n${indent(layout.wrap(row))}` : heading;
}

function noticesOf({ wasCut, pairWasNamed, pair, corrections, confident, hits, elsewhere }: Answer): string[] {
  return [
    wasCut && `The query was cut to its first ${MAX_QUERY_LENGTH} characters.`,
    pairWasNamed && `Searching ${pairName(pair)}, the pair that the query names.`,
    ...corrections.map(([typed, read]) => `Read "${typed}" as "${read}".`),
    !confident && `No good answer in ${pairName(pair)}.${hits.length > 0 ? ' These are the nearest.' : ''}`,
    elsewhere && `${pairName(elsewhere)} has a card for this: add --from ${elsewhere.from} --to ${elsewhere.to}.`,
  ].filter((notice) => typeof notice === 'string');
}

export async function search(words: string[], flags: SearchFlags): Promise<number> {
  // Unknown options are let through, since `->`, `-1` and a lone `-x` are queries.
  const stray = words.find((word) => /^--[a-z]/.test(word) || (words.length > 1 && /^-[a-z]+$/i.test(word)));
  if (stray && !process.argv.includes('--'))
    throw new UsageError(`There is no option ${stray}. To search for it, put -- first.`);
  if (!words.join('').trim()) throw new UsageError('Give something to search for, such as "dict.get default".');
  if (flags.limit !== undefined && !/^[1-9]\d*$/.test(flags.limit))
    throw new UsageError('--limit takes a whole number from 1.');

  const answer = await createSearch(readBuilt)(words.join(' '), pairFromFlags(flags));
  const hits = answer.hits.slice(0, Number(flags.limit ?? (flags.json ? Infinity : SHOWN_AS_TEXT)));
  for (const notice of noticesOf(answer)) console.error(notice);
  if (flags.json) {
    const results = hits.map((hit) => ({ id: hit.id, title: hit.title, url: urlOf(hit, answer.pair), kind: hit.kind }));
    console.log(JSON.stringify(results, null, 2));
  } else if (hits.length > 0) {
    const layout = await terminalLayout();
    console.log((await Promise.all(hits.map((hit) => hitText(hit, answer.pair, layout)))).join('\n\n'));
  }
  return answer.confident ? 0 : 1;
}
