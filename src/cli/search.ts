import { languages, type Pair, pairName } from '../catalog/languages.ts';
import type { Markdown } from '../catalog/prose.ts';
import { selectionQuery } from '../catalog/selection.ts';
import { codeText, type Tokens } from '../catalog/tokens.ts';
import type { Hit } from '../search/hit.ts';
import { noticesOf } from '../search/notices.ts';
import { type Answer, createSearch } from '../search/search.ts';
import { readBuilt } from './built-site.ts';
import { readCardView } from './card-text.ts';
import { type PairFlags, pairFromFlags } from './pair-flags.ts';
import { colors, paintCode, paintProse } from './terminal.ts';
import { UsageError } from './usage-error.ts';

export interface SearchFlags extends PairFlags {
  limit?: string;
  json?: boolean;
}

const SHOWN_AS_TEXT = 5;
/** Of a program that stands in for a phrase. */
const MAX_LINES = 8;
const MAX_BRIEF_CODE = 44;

const isCard = ({ kind }: Hit): boolean => kind === 'card' || kind === 'example';
const addressOf = (hit: Hit): string => (isCard(hit) ? hit.id : hit.path);

function jsonOf(hit: Hit, pair: Pair): object {
  const { id, title, kind, path, phrase, warning, targetOnly } = hit;
  return {
    id,
    title,
    url: path.replace(/#|$/, `?${selectionQuery({ ...pair, extra: [] })}$&`),
    kind,
    phrase: phrase && { source: phrase.source ? codeText(phrase.source) : null, target: codeText(phrase.target) },
    warning,
    targetOnly: targetOnly || undefined,
  };
}

function shortened(code: Tokens): string {
  const lines = paintCode(code).split('\n');
  return [...lines.slice(0, MAX_LINES), ...(lines.length > MAX_LINES ? [colors.dim('…')] : [])].join('\n');
}

/** The source's and the target's text: a phrase, or else a table's cells or the card's programs. */
async function sidesOf(hit: Hit, { from, to }: Pair): Promise<(string | undefined)[]> {
  const { phrase, names, kind } = hit;
  if (phrase) return [phrase.source ? paintCode(phrase.source) : names.source.join(', '), paintCode(phrase.target)];
  if (kind === 'row') {
    const cells = await Promise.all(
      [from, to].map((id) => readBuilt<Record<string, Markdown>>(`data/cells/${id}.json`)),
    );
    return cells.map((byRow) => paintProse(byRow[hit.id] ?? ''));
  }
  const { snippets } = kind === 'card' ? await readCardView(hit.path) : {};
  return [from, to].map((id) => shortened(snippets?.[id]?.code ?? []));
}

async function bestText(hit: Hit, pair: Pair): Promise<string> {
  const [source, target] = await sidesOf(hit, pair);
  const [from, to] = [languages[pair.from].name, languages[pair.to].name];
  const width = Math.max(from.length, to.length) + 2;
  const labelled = (name: string, text = ''): string =>
    text && colors.dim(name.padEnd(width)) + text.replaceAll('\t', '  ').replaceAll('\n', `\n${' '.repeat(width)}`);
  return [
    `${colors.bold([hit.title, hit.phrase?.label].filter(Boolean).join(': '))}  ${colors.dim(addressOf(hit))}`,
    labelled(from, hit.targetOnly ? colors.dim('(not on this card)') : source),
    labelled(to, target),
    hit.warning && colors.yellow(`! ${paintProse(hit.warning)}`),
  ]
    .filter(Boolean)
    .join('\n');
}

function otherLine(hit: Hit, pair: Pair, width: number): string {
  const code = codeText(hit.phrase?.target ?? []);
  const brief = code.includes('\n') || code.length > MAX_BRIEF_CODE ? '' : paintCode(hit.phrase?.target ?? []);
  const only = hit.targetOnly && colors.dim(`(${languages[pair.to].name} only)`);
  return [colors.dim(addressOf(hit).padEnd(width)), hit.title, brief, only].filter(Boolean).join('  ');
}

async function textOf({ hits, pair, confident }: Answer): Promise<string> {
  // Nothing among the nearest is shown as if it were the answer.
  const [best, others] = confident ? [hits[0], hits.slice(1)] : [undefined, hits];
  const width = Math.max(...others.map((hit) => (isCard(hit) ? hit.id.length : 0)));
  const lines = others.map((hit) => otherLine(hit, pair, width)).join('\n');
  return [best && (await bestText(best, pair)), lines].filter(Boolean).join('\n\n');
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
  const { pair, elsewhere } = answer;
  const hits = answer.hits.slice(0, Number(flags.limit ?? (flags.json ? Infinity : SHOWN_AS_TEXT)));
  if (answer.pairWasNamed) console.error(`Searching ${pairName(pair)}, the pair that the query names.`);
  for (const notice of noticesOf(answer)) console.error(notice);
  if (elsewhere)
    console.error(`${pairName(elsewhere)} has a card for this: add --from ${elsewhere.from} --to ${elsewhere.to}.`);
  if (flags.json)
    console.log(
      JSON.stringify(
        hits.map((hit) => jsonOf(hit, pair)),
        null,
        2,
      ),
    );
  else if (hits.length > 0) console.log(await textOf({ ...answer, hits }));
  return answer.confident ? 0 : 1;
}
