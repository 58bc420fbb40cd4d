import { type ReactElement, useState } from 'react';
import { DraftFileButtons } from './DraftFileButtons.tsx';
import { type Listed, listDrafts, newestFirst } from './listing.ts';
import { useDraftChanges } from './store.ts';

interface Props {
  /** After a draft was deleted or restored, in case it is the one in the editors. */
  onChange: (key: string) => void;
}

const savedAtFormat = new Intl.DateTimeFormat([], { dateStyle: 'medium', timeStyle: 'short' });

export function DraftList({ onChange }: Props): ReactElement {
  useDraftChanges();
  // A deleted draft keeps its row, and the focus, so that Undo is where Delete was.
  const [deleted, setDeleted] = useState<Listed[]>([]);
  const drafts = listDrafts();

  async function toggle(draft: Listed): Promise<void> {
    const wasDeleted = deleted.includes(draft);
    if (wasDeleted) await draft.restore();
    else draft.remove();
    setDeleted((all) => (wasDeleted ? all.filter((each) => each !== draft) : [...all, draft]));
    onChange(draft.key);
  }

  const rows = new Map([...deleted, ...drafts].toSorted(newestFirst).map((row) => [`${row.key} ${row.savedAt}`, row]));
  return (
    <section aria-labelledby="drafts-title">
      <h2 id="drafts-title">Your drafts</h2>
      <ul className="drafts">
        {[...rows].map(([id, draft]) => {
          const { title, detail, address, savedAt } = draft;
          const isDeleted = deleted.includes(draft);
          return (
            <li key={id}>
              <span>
                {isDeleted ? <del>{title}</del> : <a href={`./${address}`}>{title}</a>}
                <small className="muted">
                  {isDeleted ? 'Deleted' : [detail, savedAtFormat.format(savedAt)].filter(Boolean).join(' · ')}
                </small>
              </span>
              <button
                type="button"
                className="button quiet"
                aria-label={`${isDeleted ? 'Undo deleting' : 'Delete'} ${title}`}
                onClick={() => void toggle(draft)}
              >
                {isDeleted ? 'Undo' : 'Delete'}
              </button>
            </li>
          );
        })}
      </ul>
      <p className="muted">What you write is kept in this browser only. Download it to keep a copy or to move it.</p>
      <DraftFileButtons hasDrafts={drafts.length > 0} />
    </section>
  );
}
