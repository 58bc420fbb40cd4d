import { isLanguageId, pairName } from '../../catalog/languages.ts';
import { defaultSelection, parseSelection } from '../../catalog/selection.ts';
import { decodeFragment } from '../share-link.ts';
import { type Edit, listEdits, readEdit, removeEdit, writeEdit } from './edits.ts';
import {
  listOwn,
  newDraftId,
  type OwnDraft,
  ownAddress,
  programKeys,
  readOwn,
  removeOwn,
  writeOwn,
} from './own-drafts.ts';

/** A row of "Your drafts": a person's own pair, or their changes to one program of a card or a link. */
export interface Listed {
  /** An own draft's id, or an edit's slot. */
  key: string;
  title: string;
  detail?: string;
  address: string;
  savedAt: number;
  remove(): void;
  /** Undoes `remove`, without replacing anything that was written since. */
  restore(): Promise<void>;
  /** As a draft that needs nothing else in storage. */
  whole(): Promise<OwnDraft>;
}

function listedOwn(id: string, draft: OwnDraft): Listed {
  const firstLine = /\S.{0,50}/u.exec(
    programKeys(draft)
      .map((key) => draft.programs[key] ?? '')
      .join('\n'),
  )?.[0];
  return {
    key: id,
    title: draft.name.trim() || (firstLine ? `Untitled: ${firstLine}` : 'Untitled'),
    detail: pairName(draft),
    address: ownAddress(id, draft),
    savedAt: draft.savedAt,
    remove: () => removeOwn(id),
    restore: async () => writeOwn(readOwn(id) ? newDraftId() : id, draft),
    whole: async () => draft,
  };
}

async function wholeEdit(slot: string, { code, title, address, savedAt }: Edit): Promise<OwnDraft> {
  const { searchParams, hash } = new URL(address, 'file:///');
  const shared = hash ? await decodeFragment(hash).catch(() => undefined) : undefined;
  const { from, to } = shared ?? parseSelection(searchParams.get('from'), searchParams.get('to')) ?? defaultSelection;
  const [source, target] = programKeys({ from, to });
  const part = slot.split('.')[2] ?? '';
  const key = part === 'source' ? source : part === 'target' ? target : part;
  return {
    name: title,
    from,
    to: isLanguageId(key) && key !== from ? key : to,
    programs: { ...(shared && { [source]: shared.source, [target]: shared.target }), [key]: code },
    card: shared?.card ?? (searchParams.get('card') || undefined),
    isForeign: Boolean(hash) || undefined,
    savedAt,
  };
}

function listedEdit({ slot, ...edit }: Edit & { slot: string }): Listed {
  const { title, address, savedAt } = edit;
  const whole = (): Promise<OwnDraft> => wholeEdit(slot, edit);
  return {
    key: slot,
    title,
    address,
    savedAt,
    remove: () => removeEdit(slot),
    restore: async () => (readEdit(slot) ? writeOwn(newDraftId(), await whole()) : writeEdit(slot, edit)),
    whole,
  };
}

export const newestFirst = (a: Listed, b: Listed): number => b.savedAt - a.savedAt;

export const listDrafts = (): Listed[] =>
  [...listOwn().map(({ id, draft }) => listedOwn(id, draft)), ...listEdits().map(listedEdit)].toSorted(newestFirst);
