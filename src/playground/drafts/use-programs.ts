import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { languages } from '../../catalog/languages.ts';
import { pairOf, type Side, type Subject } from '../subject.ts';
import { type Edit, readEdit, removeEdit, writeEdit } from './edits.ts';
import { addOwn, changeOwn, programKeys, readOwn } from './own-drafts.ts';
import { watchOtherTabs } from './store.ts';

export interface Editable {
  code: string;
  edit: (code: string) => void;
  /** Only the program of a card or a link can be "edited" and reset. An own draft has no original. */
  original?: { isEdited: boolean; reset: () => void; undoReset?: () => void };
}

export interface Programs {
  sides: [Editable, Editable];
  /** Goes on in a new draft that holds both programs. */
  saveCopy: () => void;
  /** This tab went on in a copy because another tab wrote to the same program. */
  hasParted: boolean;
}

type Kept = Pick<Edit, 'code' | 'setAside'> | undefined;

function read({ own }: Subject, { slot }: Side): Kept {
  if (!own) return readEdit(slot);
  const code = readOwn(own)?.programs[slot];
  return code === undefined ? undefined : { code };
}

function write(subject: Subject, { slot, language }: Side, kept: Kept): void {
  const { own, title, address, card, isForeign } = subject;
  const pair = pairOf(subject);
  if (!kept) removeEdit(slot);
  else if (!own)
    writeEdit(slot, { ...kept, title: `${title} · ${languages[language].name}`, address, savedAt: Date.now() });
  else
    changeOwn(own, { ...pair, card: card?.id, isForeign }, ({ programs }) => ({
      ...pair,
      programs: { ...programs, [slot]: kept.code },
    }));
}

const codeOf = (kept: Kept, { start }: Side): string => (kept && !kept.setAside ? kept.code : start);

/**
 * The two programs in the editors. They are this tab's own: storage is read once, and then only written. When another
 * tab has written to the same place, this one goes on in a copy, so that neither program is replaced.
 * `onMove` is told the id of the own draft in which the programs are now kept.
 */
export function usePrograms(subject: Subject, onMove: (id: string) => void): Programs {
  const { sides, own } = subject;
  const [held, show] = useState(() => sides.map((side) => read(subject, side)));
  // A second keystroke can come before the first is rendered, and must not take the first for another tab's.
  const latest = useRef(held);
  const setHeld = (next: Kept[]): void => show((latest.current = next));
  const [hasParted, setParted] = useState(false);
  const codes = sides.map((side, index) => codeOf(held[index], side));

  function isTaken(side: Side, index: number): boolean {
    const stored = read(subject, side);
    return stored !== undefined && stored.code !== latest.current[index]?.code;
  }

  function moveToCopy([source = '', target = '']: string[]): void {
    const pair = pairOf(subject);
    const [sourceKey, targetKey] = programKeys(pair);
    const original = own ? readOwn(own) : undefined;
    const name = original?.name ?? subject.title;
    const id = addOwn({
      ...pair,
      name: own && name ? `${name} (copy)` : name,
      programs: { ...original?.programs, [sourceKey]: source, [targetKey]: target },
      card: subject.card?.id,
      isForeign: subject.isForeign,
      savedAt: Date.now(),
    });
    setHeld([{ code: source }, { code: target }]);
    onMove(id);
  }

  function part(shown: string[]): void {
    setParted(true);
    moveToCopy(shown);
  }

  const keepWhatIsShown = useEffectEvent(() => {
    if (sides.some((side, index) => codes[index] !== side.start && isTaken(side, index))) part(codes);
  });
  // Rendered at once, so that the next event finds this tab in its copy and does not make another.
  useEffect(() => watchOtherTabs(() => flushSync(keepWhatIsShown)), []);

  function editable(side: Side, index: number): Editable {
    const [kept, code = ''] = [held[index], codes[index]];
    function keep(next: Kept): void {
      if (isTaken(side, index)) return part(codes.with(index, codeOf(next, side)));
      const isFirstSave = own && !readOwn(own);
      write(subject, side, next);
      setHeld(latest.current.map((each, at) => (sides[at]?.slot === side.slot ? next : each)));
      if (isFirstSave) onMove(own);
    }
    if (own) return { code, edit: (next) => keep({ code: next }) };
    return {
      code,
      edit: (next) => keep(next === side.start ? undefined : { code: next }),
      original: {
        isEdited: code !== side.start,
        reset: () => keep({ code, setAside: true }),
        undoReset: kept?.setAside ? (): void => keep({ code: kept.code }) : undefined,
      },
    };
  }

  return { sides: [editable(sides[0], 0), editable(sides[1], 1)], saveCopy: () => moveToCopy(codes), hasParted };
}
