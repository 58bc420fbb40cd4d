import { type ReactElement, useState } from 'react';
import type { ChecklistItem } from '../../catalog/guide.ts';
import { type Pair, pairName } from '../../catalog/languages.ts';
import { Prose } from '../../ui/Prose.tsx';
import { useSite } from '../site-context.ts';
import type { Ticks } from './use-ticks.ts';

interface Props {
  items: ChecklistItem[];
  ticks: Ticks;
}

export function Checklist({ items, ticks }: Props): ReactElement {
  const { ready } = useSite();
  return (
    <ul className="checklist panel">
      {items.map(({ id, text }) => (
        <li key={id}>
          <label>
            <input
              type="checkbox"
              disabled={!ready}
              checked={ticks.ticked.includes(id)}
              onChange={({ target }) => ticks.set([id], target.checked)}
            />
            <span>
              <Prose text={text} />
            </span>
          </label>
        </li>
      ))}
    </ul>
  );
}

export function Progress({ items, ticks, pair }: Props & { pair: Pair }): ReactElement {
  const [cleared, setCleared] = useState({ pair: '', ids: [] as string[] });
  const done = items.map(({ id }) => id).filter((id) => ticks.ticked.includes(id));
  const canUndo = done.length === 0 && cleared.pair === pairName(pair);

  function clearOrUndo(): void {
    if (canUndo) ticks.set(cleared.ids, true);
    else ticks.set(done, false);
    setCleared({ pair: canUndo ? '' : pairName(pair), ids: done });
  }

  return (
    <div className="progress">
      <progress aria-label="Checklist" max={items.length} value={done.length} />
      <p role="status">
        {`${done.length} of ${items.length} done. `}
        <span className="muted">
          {ticks.saved
            ? `Kept in this browser for ${pairName(pair)}.`
            : 'This browser is not storing ticks, so they will go when the page closes.'}
        </span>
      </p>
      <button type="button" className="button quiet" disabled={done.length === 0 && !canUndo} onClick={clearOrUndo}>
        {canUndo ? 'Undo' : 'Clear ticks'}
      </button>
    </div>
  );
}
