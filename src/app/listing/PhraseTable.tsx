import './phrase-table.css';
import type { ReactElement } from 'react';
import { type LanguageId, languages, languagesOf } from '../../catalog/languages.ts';
import type { ListedCard } from '../../catalog/listing.ts';
import { targetsOf } from '../../catalog/selection.ts';
import { Icon } from '../../ui/Icon.tsx';
import { useSite } from '../site-context.ts';
import { PhraseRow } from './PhraseRow.tsx';

/** With more languages than this, a row takes several lines and each cell names its own. */
const MOST_SIDE_BY_SIDE = 4;

function ColumnHead({ language }: { language: LanguageId }): ReactElement {
  const { selection, choose } = useSite();
  const { name } = languages[language];
  const remove = (): void => choose({ ...selection, extra: selection.extra.filter((id) => id !== language) });
  const isExtra = selection.extra.includes(language);
  return (
    <div role="columnheader" className={isExtra ? 'extra' : undefined} data-language={language}>
      {name}
      {isExtra && (
        <button type="button" className="button quiet" aria-label={`Remove ${name}`} onClick={remove}>
          <Icon name="close" />
        </button>
      )}
    </div>
  );
}

interface Props {
  title: string;
  cards: ListedCard[];
  /** Writes each warning out, with its example. Otherwise it gets what room the code leaves. */
  explained?: boolean;
  /** Keeps only the rows and warnings that this cause explains. */
  cause?: string;
}

/** One row for each phrase of each card. */
export function PhraseTable({ title, cards, explained = false, cause }: Props): ReactElement {
  const { selection, ready } = useSite();
  const shown = [selection.from, ...targetsOf(selection)];
  const columns = ready ? shown : languagesOf(Object.assign({}, ...cards.map(({ names }) => names)));
  return (
    <div
      role="table"
      aria-label={title}
      className="phrase-table panel"
      data-sides={shown.length > MOST_SIDE_BY_SIDE ? 'many' : shown.length}
    >
      <div role="row" className="heads">
        <div role="columnheader">Task</div>
        {columns.map((language) => (
          <ColumnHead key={language} language={language} />
        ))}
      </div>
      {cards.flatMap((card) =>
        (card.phrases.length > 0 ? card.phrases : [undefined]).map((phrase) => (
          <PhraseRow key={`${card.id} ${phrase?.id}`} card={card} phrase={phrase} explained={explained} cause={cause} />
        )),
      )}
    </div>
  );
}
