import type { ReactElement } from 'react';
import { trapFor } from '../catalog/card.ts';
import { languages } from '../catalog/languages.ts';
import { Icon } from '../ui/Icon.tsx';
import { changeOwn, readOwn } from './drafts/own-drafts.ts';
import { hasUnsavedDrafts, useDraftChanges } from './drafts/store.ts';
import { usePrograms } from './drafts/use-programs.ts';
import { Given } from './Given.tsx';
import type { Runners } from './run/use-runners.ts';
import { pairOf, type Subject } from './subject.ts';
import { Workbench } from './Workbench.tsx';

interface Props {
  subject: Subject;
  /** Why this is shown in the place of what the address asked for. */
  problem?: string;
  runners: Runners;
  isTrap: boolean;
  onMove: (draftId: string) => void;
  replaceAddress: (to: string) => void;
}

/** A card, a link or an own draft: its heading, its notices and the two editors. */
export function SubjectView({ subject, problem, runners, isTrap, onMove, replaceAddress }: Props): ReactElement {
  const { card, own, isForeign } = subject;
  const pair = pairOf(subject);
  useDraftChanges();
  const programs = usePrograms(subject, onMove);
  const cardItself = own || isForeign ? undefined : card;
  const lacking = [pair.from, pair.to].filter((language) => cardItself && !cardItself.programs[language]);

  function rename(id: string, name: string): void {
    const isFirstSave = !readOwn(id);
    changeOwn(id, pair, () => ({ name }));
    if (isFirstSave) onMove(id);
  }

  const trapSwitch = cardItself && trapFor(cardItself, pair) && (
    <button
      type="button"
      className="button quiet trap-switch"
      aria-pressed={isTrap}
      title="The obvious translation, which gives another answer"
      onClick={() => replaceAddress(`playground/?card=${cardItself.id}${isTrap ? '' : '&trap=1'}`)}
    >
      <Icon name="trap" />
      Try the trap
    </button>
  );
  return (
    <>
      <header>
        <h1>Playground</h1>
        {own && (
          <input
            className="draft-name"
            aria-label="Draft name"
            placeholder="Name this draft"
            maxLength={100}
            value={readOwn(own)?.name ?? ''}
            onChange={({ target }) => rename(own, target.value)}
          />
        )}
        {isForeign && !own && <span className="muted">Code from a link. Nothing runs until you press Run.</span>}
        {card && <a href={`./${card.path}?from=${pair.from}&to=${pair.to}`}>{card.title}</a>}
        <span className="actions">
          {!own && (
            <button type="button" className="button quiet" onClick={programs.saveCopy}>
              Save a copy
            </button>
          )}
          <a className="button" href={`./playground/?new&from=${pair.from}&to=${pair.to}`}>
            New
          </a>
        </span>
      </header>
      {problem && (
        <p className="notice" role="alert">
          {problem} Your drafts are untouched.
        </p>
      )}
      {programs.hasParted && (
        <p className="notice" role="status">
          Another tab changed the same program, so this tab went on in a copy. Both are under “Your drafts”.
        </p>
      )}
      {hasUnsavedDrafts() && (
        <p className="notice" role="alert">
          Your edits are not being saved, because this browser’s storage is blocked or full. They last until you close
          or reload the page. “Download all” saves them as a file.
        </p>
      )}
      {lacking.length > 0 && (
        <p className="notice">
          This card has no {lacking.map((language) => languages[language].name).join(' or ')} yet. Write your own, and
          Run compares it.
        </p>
      )}
      {card?.run && <Given run={card.run} />}
      <Workbench subject={subject} programs={programs.sides} runners={runners} trapSwitch={trapSwitch} />
    </>
  );
}
