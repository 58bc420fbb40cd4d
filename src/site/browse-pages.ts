import { type Card, cardPath } from '../catalog/card.ts';
import { categories, categoryIds } from '../catalog/categories.ts';
import { type LanguageId, languageIds, languagesOf } from '../catalog/languages.ts';
import type { ListingEntry, SiteOutline, TrapEntry } from '../catalog/views.ts';
import { programView, trapView } from './card-view.ts';
import type { Highlight } from './highlight.ts';
import { type SiteFiles, type SitePage, titled } from './site-files.ts';

/** The front page's first answers: short cards that show what the site is for. */
const featured = [
  'dict-get-default',
  'floor-division',
  'enumerate',
  'list-comprehension',
  'sort-by-key',
  'str-join',
  'f-string',
  'dataclass',
  'zip',
  'counter',
  'list-reverse',
  'asyncio-gather',
];

function listingOf(cards: Card[], language: LanguageId, highlight: Highlight): ListingEntry[] {
  return cards.flatMap(({ id, category, title, tier, summary, snippets, traps }): ListingEntry[] => {
    const snippet = snippets[language];
    if (!snippet) return [];
    const about = { id, category, title, tier };
    if (category === 'examples') return [{ ...about, name: '', code: [], summary }];
    const trapFor = traps.filter((trap) => trap.language === language).map((trap) => trap.from);
    const code = highlight(snippet.code, language);
    return [{ ...about, name: snippet.names[0] ?? '', code, trapFor: trapFor.length > 0 ? trapFor : undefined }];
  });
}

function trapsByPair(cards: Card[], highlight: Highlight): Map<string, TrapEntry[]> {
  const byPair = new Map<string, TrapEntry[]>();
  for (const card of cards.toSorted((a, b) => a.tier - b.tier)) {
    for (const trap of card.traps) {
      const source = card.snippets[trap.from];
      if (!source) continue;
      const pair = `${trap.from}-${trap.language}`;
      const entry: TrapEntry = {
        path: cardPath(card),
        title: card.title,
        source: { ...programView(source, trap.from, highlight), program: undefined },
        naive: { ...trapView(trap, highlight), program: undefined },
      };
      byPair.set(pair, [...(byPair.get(pair) ?? []), entry]);
    }
  }
  return byPair;
}

function groupsOf(cards: Card[]): SiteOutline['groups'] {
  const groups = new Map<string, SiteOutline['groups'][number]>();
  for (const { category, snippets } of cards) {
    const languages = languagesOf(snippets);
    const key = `${category} ${languages.join()}`;
    groups.set(key, { category, languages, count: (groups.get(key)?.count ?? 0) + 1 });
  }
  return [...groups.values()];
}

const page = (path: string, kind: 'Traps' | 'Examples' | 'Sheet', title: string, description: string): SitePage => ({
  path,
  kind,
  title: titled(title),
  description,
  props: {},
});

/** The pages that list cards, and the data that lets them follow any pair. */
export function browsePages(cards: Card[], highlight: Highlight): SiteFiles {
  const traps = [...trapsByPair(cards, highlight)];
  const outline: SiteOutline = {
    groups: groupsOf(cards),
    traps: Object.fromEntries(traps.map(([pair, entries]) => [pair, entries.length])),
  };
  return {
    data: Object.fromEntries([
      ['data/site.json', outline],
      ...languageIds.map((id) => [`data/listing/${id}.json`, listingOf(cards, id, highlight)]),
      ...traps.map(([pair, entries]) => [`data/traps/${pair}.json`, entries]),
    ]),
    pages: [
      {
        path: '',
        kind: 'Home',
        title: 'Phrasebook: how do I say this over there?',
        description:
          'A cheat sheet for moving between programming languages. Every snippet was run, and its result compared.',
        props: { featured },
      },
      page(
        'traps/',
        'Traps',
        'Traps',
        'Obvious translations that were run and gave another answer, silent ones first.',
      ),
      page(
        'examples/',
        'Examples',
        'Worked examples',
        'Whole programs in several languages, walked through side by side.',
      ),
      page('sheet/', 'Sheet', 'Printable sheet', 'Every card of one language pair on a single page.'),
      ...categoryIds.map((category): SitePage => {
        const description = `${categories[category]}, side by side in the languages that you choose.`;
        return {
          path: `categories/${category}/`,
          kind: 'Category',
          title: titled(categories[category]),
          description,
          props: { category },
        };
      }),
    ],
  };
}
