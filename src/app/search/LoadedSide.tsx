import { type ReactElement, use } from 'react';
import type { LanguageId } from '../../catalog/languages.ts';
import { type ListedCard, listingPath } from '../../catalog/listing.ts';
import type { Markdown } from '../../catalog/prose.ts';
import { joinLines, splitLines, type Tokens } from '../../catalog/tokens.ts';
import { Code } from '../../ui/Code.tsx';
import { useData } from '../../ui/data.ts';
import { Prose } from '../../ui/Prose.tsx';
import { useSite } from '../site-context.ts';
import { ask } from './ask.ts';
import type { SideProps } from './ResultList.tsx';

const MAX_LINES = 8;

function excerpt(code: Tokens): Tokens {
  const lines = splitLines(code);
  return lines.length <= MAX_LINES + 1 ? code : joinLines([...lines.slice(0, MAX_LINES), [['c', '…']]]);
}

function Cell({ hit, language, show }: SideProps): ReactElement {
  const cell = useData<Record<string, Markdown>>(`data/cells/${language}.json`)[hit.id];
  return <p>{cell && <Prose text={cell} links={false} show={show} />}</p>;
}

function Program({ hit, language, show }: SideProps): ReactElement {
  const card = useData<ListedCard[]>(listingPath(language)).find(({ id }) => id === hit.id);
  const code = card?.code[language] ?? card?.phrases[0]?.sides[language]?.code;
  return <Code code={code ? excerpt(code) : [['c', 'Not on this card.']]} show={show} wrap />;
}

/** An extra column has the phrase that the same query finds for that language. */
function ExtraColumn({ from, query, ...side }: SideProps & { from: LanguageId; query: string }): ReactElement {
  const { phrase } = use(ask(query, { from, to: side.language })).hits.find(({ id }) => id === side.hit.id) ?? {};
  const isSame = phrase && phrase.label === side.hit.phrase?.label;
  return isSame ? <Code code={phrase.target} show={side.show} wrap /> : <Program {...side} />;
}

/** A side of a result that needs more than the pair's index: a table's cell, a program, or an extra column. */
export function LoadedSide(side: SideProps): ReactElement {
  const { selection, params } = useSite();
  if (side.hit.kind === 'row') return <Cell {...side} />;
  if (!side.hit.phrase) return <Program {...side} />;
  return <ExtraColumn from={selection.from} query={params.get('q') ?? ''} {...side} />;
}
