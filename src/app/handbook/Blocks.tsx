import type { ReactElement } from 'react';
import type { BlockView, NotRunView } from '../../catalog/handbook-views.ts';
import { languages, type Pair } from '../../catalog/languages.ts';
import { tableForPair } from '../../catalog/table.ts';
import { codeText } from '../../catalog/tokens.ts';
import { Code } from '../../ui/Code.tsx';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { Checklist } from './Checklist.tsx';
import { DecisionTree } from './DecisionTree.tsx';
import { IncludedCard } from './IncludedCard.tsx';
import { ProseBlocks } from './ProseBlocks.tsx';
import { Rows } from './Rows.tsx';
import type { Ticks } from './use-ticks.ts';

interface Props {
  blocks: BlockView[];
  pair: Pair;
  ticks: Ticks;
}

/** A file's name says whose it is, but "Shell" and "Layout" do not. */
function captionOf({ title, either: [language] = [] }: NotRunView): string {
  const isFile = title !== 'Shell' && title !== 'Layout';
  return language && !isFile ? `${languages[language].name} ${title.toLowerCase()}` : title;
}

/** Listings side by side, the source's first. */
function Listings({ listings, pair }: { listings: NotRunView[]; pair: Pair }): ReactElement {
  const side = ({ either }: NotRunView): number => (either?.includes(pair.from) ? 0 : 1);
  return (
    <div className="listings">
      {listings
        .toSorted((a, b) => side(a) - side(b))
        .map((listing) => (
          <figure key={codeText(listing.code)} className="panel listing">
            <figcaption>
              <b>{captionOf(listing)}</b>
              <span className="not-run">Not run</span>
              <CopyButton className="button quiet" text={() => codeText(listing.code)} />
            </figcaption>
            <Code code={listing.code} />
          </figure>
        ))}
    </div>
  );
}

function Block({ block, pair, ticks }: Omit<Props, 'blocks'> & { block: BlockView }): ReactElement | null {
  switch (block.kind) {
    case 'prose':
      return <ProseBlocks text={block.markdown} />;
    case 'checklist':
      return <Checklist items={block.items} ticks={ticks} />;
    case 'tree':
      return <DecisionTree tree={block.tree} languages={block.languages} pair={pair} />;
    case 'card':
      return <IncludedCard card={block} pair={pair} />;
    case 'not-run':
      return null;
    case 'table': {
      const { table, named } = block;
      const rows = table.rows.filter((row) => named.every((language) => row.languages[language]));
      const shown = named.length > 0 ? { rows, languages: named } : tableForPair(table, pair);
      return shown ? <Rows table={table} rows={shown.rows} columns={shown.languages} pair={pair} /> : null;
    }
  }
}

export function Blocks({ blocks, pair, ticks }: Props): ReactElement {
  const runs: (BlockView | NotRunView[])[] = [];
  for (const block of blocks) {
    const last = runs.at(-1);
    if (block.kind !== 'not-run') runs.push(block);
    else if (Array.isArray(last)) last.push(block);
    else runs.push([block]);
  }
  return (
    <>
      {runs.map((run, index) =>
        Array.isArray(run) ? (
          <Listings key={index} listings={run} pair={pair} />
        ) : (
          <Block key={index} block={run} pair={pair} ticks={ticks} />
        ),
      )}
    </>
  );
}
