import '../card/card.css';
import '../handbook/handbook.css';
import '../handbook/guide.css';
import type { ReactElement } from 'react';
import { blocksForPair, guidePath } from '../../catalog/guide.ts';
import type { BlockView, GuideView, SectionView } from '../../catalog/handbook-views.ts';
import type { Pair } from '../../catalog/languages.ts';
import { isForPair, tableForPair } from '../../catalog/table.ts';
import { Prose } from '../../ui/Prose.tsx';
import { Blocks } from '../handbook/Blocks.tsx';
import { Progress } from '../handbook/Checklist.tsx';
import { useShownPair } from '../handbook/use-shown-pair.tsx';
import { useTicks } from '../handbook/use-ticks.ts';
import { Link } from '../Link.tsx';

function sectionsFor(guide: GuideView, pair: Pair): SectionView[] {
  const isShown = (block: BlockView): boolean =>
    block.kind !== 'table' || block.named.length > 0 || tableForPair(block.table, pair) !== undefined;
  return guide.sections
    .filter((section) => isForPair(guide, pair) && isForPair(section, pair))
    .map((section) => ({ ...section, blocks: blocksForPair(section.blocks, pair).filter(isShown) }))
    .filter((section) => section.blocks.length > 0);
}

/** False for a guide that reads the same for everyone, such as the one about Roc. */
function followsPair({ sections }: GuideView): boolean {
  const blocks = sections.flatMap((section) => section.blocks);
  return (
    [...sections, ...blocks].some(({ from, to, either }) => from ?? to ?? either) ||
    blocks.some((block) => ('named' in block ? block.named.length === 0 : block.kind !== 'prose'))
  );
}

export default function GuidePage({ guide }: { guide: GuideView }): ReactElement {
  const { pair, notice } = useShownPair('guide', (candidate) =>
    sectionsFor(guide, candidate).map((section) => section.anchor),
  );
  const sections = sectionsFor(guide, pair);
  const ticks = useTicks(guide.id, pair);
  const items = sections.flatMap(({ blocks }) => blocks.flatMap((block) => ('items' in block ? block.items : [])));

  return (
    <article className="stack guide">
      <header className="page-head">
        <div>
          <Link to="guides/" className="up">
            Guides
          </Link>
          <h1>{guide.title}</h1>
          <p>
            <Prose text={guide.summary} />
          </p>
        </div>
      </header>
      {followsPair(guide) && notice}
      {sections.length > 2 && (
        <nav className="contents" aria-label="On this page">
          {sections.map((section) => (
            <Link key={section.anchor} to={guidePath(guide, section)}>
              {section.heading}
            </Link>
          ))}
        </nav>
      )}
      {items.length > 0 && <Progress items={items} ticks={ticks} pair={pair} />}
      {sections.map((section) => (
        <section key={section.anchor} id={section.anchor} className="stack part">
          <h2>
            <Link to={guidePath(guide, section)} className="anchor">
              {section.heading}
            </Link>
          </h2>
          <Blocks blocks={section.blocks} pair={pair} ticks={ticks} />
        </section>
      ))}
    </article>
  );
}
