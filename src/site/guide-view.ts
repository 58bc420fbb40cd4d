import { type Card, cardPath } from '../catalog/card.ts';
import { adviceIn, type Guide, type GuideBlock } from '../catalog/guide.ts';
import type { BlockView, CardBlockView, GuideView } from '../catalog/handbook-views.ts';
import { isLanguageId, type LanguageId, languageEntries, languagesOf } from '../catalog/languages.ts';
import type { Audience, Table } from '../catalog/table.ts';
import type { Token, Tokens } from '../catalog/tokens.ts';
import { cardView } from './card-view.ts';
import type { Highlight } from './highlight.ts';
import { tableView } from './table-view.ts';

export interface GuideSources {
  cards: ReadonlyMap<string, Card>;
  tables: readonly Table[];
  highlight: Highlight;
}

const audienceOf = ({ from, to, either }: Audience): Audience => ({ from, to, either });

/** Shell lines, layouts and manifests have no grammar loaded, so only their comments and strings are marked. */
function listingTokens(code: string, grammar: string, highlight: Highlight): Tokens {
  if (isLanguageId(grammar)) return highlight(code, grammar);
  return code
    .split(/("[^"\n]*"|(?<!\S)# .*)/)
    .map((part, index): Token => (index % 2 ? [part.startsWith('#') ? 'c' : 's', part] : part));
}

function cardBlockView(card: Card, named: LanguageId[], trap: boolean, highlight: Highlight): CardBlockView {
  const { snippets, traps } = cardView(card, { related: [], before: [], after: [] }, highlight);
  const isWanted = (language: LanguageId): boolean => named.length === 0 || named.includes(language);
  return {
    kind: 'card',
    path: cardPath(card),
    title: card.title,
    languages: languagesOf(snippets),
    named,
    snippets: Object.fromEntries(languageEntries(snippets).filter(([language]) => isWanted(language))),
    traps: traps.filter(({ language }) => trap && isWanted(language)),
  };
}

/** Undefined when what it includes was left out of this build. */
function blockView(block: GuideBlock, { cards, tables, highlight }: GuideSources): BlockView | undefined {
  switch (block.kind) {
    case 'prose':
    case 'checklist':
      return block;
    case 'tree': {
      const languages = adviceIn(block.tree).map(({ card }) => [card, languagesOf(cards.get(card)?.snippets ?? {})]);
      return { ...block, languages: Object.fromEntries(languages) };
    }
    case 'not-run':
      return { kind: 'not-run', title: block.title, code: listingTokens(block.code, block.grammar, highlight) };
    case 'table': {
      const table = tables.find(({ id }) => id === block.id);
      return table && { kind: 'table', table: tableView(table, cards), named: block.languages };
    }
    case 'card': {
      const card = cards.get(block.id);
      return card && cardBlockView(card, block.languages, block.trap, highlight);
    }
  }
}

export function guideView(guide: Guide, sources: GuideSources): GuideView {
  const sections = guide.sections.map((section) => ({
    anchor: section.anchor,
    heading: section.heading,
    ...audienceOf(section),
    blocks: section.blocks.flatMap((block) => {
      const view = blockView(block, sources);
      return view ? [{ ...view, ...audienceOf(block) }] : [];
    }),
  }));
  return { id: guide.id, title: guide.title, ...audienceOf(guide), summary: guide.summary, sections };
}
