import type { ReactElement, ReactNode } from 'react';
import { usePlace } from './use-place.ts';

interface Props<Item> {
  /** Unique in the report. */
  name: string;
  items: Item[];
  first: number;
  className: string;
  children: (item: Item) => ReactNode;
}

const STEP = 200;

/** A list that shows its first items, and more on request. */
export function Capped<Item>({ name, items, first, className, children }: Props<Item>): ReactElement {
  const [most, setMost] = usePlace(`shown ${name}`, first);
  // A button would take the room of the one item that it hid.
  const shown = items.length <= most + 1 ? items : items.slice(0, most);
  const rest = items.length - shown.length;
  return (
    <>
      <ul className={className}>
        {shown.map((item, index) => (
          <li key={index}>{children(item)}</li>
        ))}
      </ul>
      {rest > 0 && (
        <button type="button" className="button quiet more" onClick={() => setMost(most + STEP)}>
          {rest > STEP + 1 ? `Show ${STEP} more of ${rest.toLocaleString('en')}` : `Show ${rest} more`}
        </button>
      )}
    </>
  );
}
