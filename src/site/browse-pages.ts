import { type Card, cardPath, trapFor } from '../catalog/card.ts';
import { categories, categoryIds } from '../catalog/categories.ts';
import { defaultPair, type LanguageId, languageIds, languagesOf, type Pair } from '../catalog/languages.ts';
import { nearestPairs } from '../catalog/outline.ts';
import type { ListingEntry, SiteOutline, TrapEntry } from '../catalog/views.ts';
import type { Content } from '../verify/checked-content.ts';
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

function trapEntries(cards: Card[], pair: Pair, highlight: Highlight): TrapEntry[] {
  return cards
    .toSorted((a, b) => a.tier - b.tier)
    .flatMap((card) => {
      const [trap, source] = [trapFor(card, pair), card.snippets[pair.from]];
      if (!trap || !source) return [];
      return {
        path: cardPath(card),
        title: card.title,
        source: { ...programView(source, trap.from, highlight), program: undefined },
        naive: { ...trapView(trap, highlight), program: undefined },
      };
    });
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
export function browsePages({ cards }: Content, highlight: Highlight): SiteFiles {
  const traps = nearestPairs(defaultPair, () => true)
    .map((pair) => ({ pair, id: `${pair.from}-${pair.to}`, count: cards.filter((card) => trapFor(card, pair)).length }))
    .filter(({ count }) => count > 0);
  const outline: SiteOutline = {
    groups: groupsOf(cards),
    traps: Object.fromEntries(traps.map(({ id, count }) => [id, count])),
  };
  return {
    data: Object.fromEntries([
      ['data/site.json', outline],
      ...languageIds.map((id) => [`data/listing/${id}.json`, () => listingOf(cards, id, highlight)]),
      ...traps.map(({ id, pair }) => [`data/traps/${id}.json`, () => trapEntries(cards, pair, highlight)]),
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
