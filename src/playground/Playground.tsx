import './playground.css';
import { type ReactElement, useState } from 'react';
import { DraftList } from './drafts/DraftList.tsx';
import { ownAddress, programKeys } from './drafts/own-drafts.ts';
import { RuntimeList } from './RuntimeList.tsx';
import { useRunners } from './run/use-runners.ts';
import { pairOf } from './subject.ts';
import { SubjectView } from './SubjectView.tsx';
import { useSubject, type Visit } from './use-subject.ts';

/** The programs in the editors have gone from one address to an own draft. */
interface Move {
  id: string;
  left: URLSearchParams;
  place: string;
  key: string;
}

export function Playground(visit: Visit): ReactElement {
  const { params, replaceAddress } = visit;
  const runners = useRunners();
  // A new key starts the editors afresh. Programs that move to a copy keep theirs, and so the cursor and the output.
  const [moved, setMoved] = useState<Move>();
  const [reopenings, setReopenings] = useState(0);
  // The address follows a moment later, and a keystroke in between must already go to the copy.
  const opened = useSubject(
    moved?.left === params ? { ...visit, hash: '', params: new URLSearchParams({ draft: moved.id }) } : visit,
  );
  if (!opened) return <h1 className="unseen">Playground</h1>;

  const { subject, problem } = opened;
  const pair = pairOf(subject);
  const slots = subject.sides.map(({ slot }) => slot);
  const place = [subject.own, ...slots].join();
  const key = moved?.place === place ? moved.key : `${place} ${reopenings}`;

  function onMove(id: string): void {
    setMoved({ id, left: params, place: [id, ...programKeys(pair)].join(), key });
    // What was left behind is read again when it is next opened.
    setReopenings(reopenings + 1);
    replaceAddress(ownAddress(id, pair));
  }

  function onListChange(changed: string): void {
    if (changed === subject.own) replaceAddress('playground/?new');
    else if (!subject.own && slots.includes(changed)) setReopenings(reopenings + 1);
  }

  return (
    <div className="playground stack">
      <SubjectView
        key={key}
        subject={subject}
        problem={problem}
        runners={runners}
        isTrap={params.has('trap')}
        onMove={onMove}
        replaceAddress={replaceAddress}
      />
      <footer>
        <DraftList onChange={onListChange} />
        <RuntimeList shown={[pair.from, pair.to]} runners={runners} />
      </footer>
    </div>
  );
}
