import type { ReactElement } from 'react';
import { type PageData, pageDataPath } from '../../catalog/pages.ts';
import { useData } from '../../ui/data.ts';
import { CardPhrase } from '../card/CardPhrases.tsx';
import { Programs, useCardLayout } from '../card/Programs.tsx';
import { Traps } from '../card/Traps.tsx';

/** A card's example under its row, after the row's phrase with its imports and differences. */
export function OpenedRow({ path, phraseId }: { path: string; phraseId?: string }): ReactElement {
  const { card } = useData<PageData<'Card'>>(pageDataPath(path)).props;
  const phrase = card.phrases.find(({ id }) => id === phraseId);
  return (
    <div className="stack" style={useCardLayout(card)}>
      {phrase && <CardPhrase card={card} phrase={phrase} />}
      <Programs card={card} />
      <Traps card={card} />
    </div>
  );
}
