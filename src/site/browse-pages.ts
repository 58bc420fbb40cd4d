import { type Card, trapFor } from '../catalog/card.ts';
import { categories, categoryIds } from '../catalog/categories.ts';
import { type Cause, causePath } from '../catalog/cause.ts';
import { CAUSES_PATH, type CauseView } from '../catalog/cause-groups.ts';
import { languageIds, languagesOf, type Pair } from '../catalog/languages.ts';
import { listingPath } from '../catalog/listing.ts';
import { allPairs, pairId } from '../catalog/outline.ts';
import { differencesBetween } from '../catalog/phrase.ts';
import { proseText } from '../catalog/prose.ts';
import type { SiteOutline } from '../catalog/views.ts';
import type { Content } from '../verify/checked-content.ts';
import { everydayCards, inReadingOrder } from '../catalog/everyday-cards.ts';
import type { Highlight } from './highlight.ts';
import { listedCard } from './listed-card.ts';
import { type PageHead, type SiteFiles, type SitePage, titled } from './site-files.ts';

function outlineOf(cards: Card[]): SiteOutline {
  const groups = new Map<string, SiteOutline['groups'][number]>();
  for (const { category, snippets } of cards) {
    const languages = languagesOf(snippets);
    const key = `${category} ${languages.join()}`;
    groups.set(key, { category, languages, count: (groups.get(key)?.count ?? 0) + 1 });
  }
  const traps = allPairs.map((pair) => [pairId(pair), cards.filter((card) => trapFor(card, pair)).length]);
  return { groups: [...groups.values()], traps: Object.fromEntries(traps.filter(([, count]) => count)) };
}

const about = (title: string, description: string): PageHead => ({ title: titled(title), description });

const causeView = ({ id, title, text, harm }: Cause): CauseView => ({ id, title, text, harm });

function causePage(cause: Cause, cards: Card[]): SitePage {
  const pairs = (): Pair[] => {
    const differences = cards.flatMap(({ phrases }) => phrases.flatMap((phrase) => phrase.differences));
    const own = differences.filter((difference) => difference.cause === cause.id);
    const traps = cards.flatMap((card) => card.traps).filter((trap) => trap.cause === cause.id);
    return allPairs.filter((pair) => trapFor({ traps }, pair) || differencesBetween(own, pair).length > 0);
  };
  return {
    path: causePath(cause.id),
    kind: 'Cause',
    ...about(cause.title, proseText(cause.text)),
    props: () => ({ cause: causeView(cause), pairs: pairs() }),
  };
}

/** The pages that list cards, and the data that lets them follow any pair. */
export function browsePages({ cards: all, causes }: Content, highlight: Highlight): SiteFiles {
  const cards = inReadingOrder(all);
  const listings = languageIds.map((language) => [
    listingPath(language),
    () => cards.filter(({ snippets }) => snippets[language]).map((card) => listedCard(card, highlight, language)),
  ]);
  return {
    data: {
      'data/site.json': () => outlineOf(cards),
      [CAUSES_PATH]: causes.map(causeView),
      ...Object.fromEntries(listings),
    },
    pages: [
      {
        path: '',
        kind: 'Home',
        title: 'Phrasebook: how do I say this over there?',
        description:
          'A cheat sheet for moving between programming languages. Every snippet was run, and its result compared.',
        props: { everyday: everydayCards },
      },
      {
        path: 'essentials/',
        kind: 'Essentials',
        ...about('Essentials', 'The everyday phrases of a language pair and its main traps, on two printed sides.'),
        props: { everyday: everydayCards },
      },
      {
        path: 'traps/',
        kind: 'Traps',
        ...about('Traps', 'Why obvious translations give another answer, the most harmful causes first.'),
        props: {},
      },
      {
        path: 'examples/',
        kind: 'Examples',
        ...about('Worked examples', 'Whole programs in several languages, walked through side by side.'),
        props: {},
      },
      {
        path: 'sheet/',
        kind: 'Sheet',
        ...about('All phrases', 'Every phrase of one language pair in a single table, with its warnings.'),
        props: {},
      },
      ...categoryIds.map(
        (category): SitePage => ({
          path: `categories/${category}/`,
          kind: 'Category',
          ...about(categories[category], `${categories[category]}, side by side in the languages that you choose.`),
          props: () => ({
            category,
            cards: cards.filter((card) => card.category === category).map((card) => listedCard(card, highlight)),
          }),
        }),
      ),
      ...causes.map((cause) => causePage(cause, cards)),
    ],
  };
}
