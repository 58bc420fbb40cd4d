// Changes to the program of a card or a link. Each program has a key of its own, whatever it is paired with.
import { isLanguageId } from '../../catalog/languages.ts';
import { namesUnder, readKey, removeKey, timeOf, writeKey } from './store.ts';

// The version is in the key, so that no release overwrites what it cannot read.
const PREFIX = 'phrasebook.draft.v1.';

export interface Edit {
  code: string;
  /** Set by Reset, which keeps the code so that it can be undone. */
  setAside?: boolean;
  title: string;
  /** Where it is edited, relative to the site's root. */
  address: string;
  savedAt: number;
}

/** Edits to a link in a third language have been stored with the link's bare address. Their slot names the language. */
function addressOf(slot: string, stored: unknown): string {
  if (typeof stored !== 'string' || !stored.startsWith('playground/')) return 'playground/';
  const language = slot.split('.').at(-1);
  return isLanguageId(language) ? stored.replace(/^playground\/#/, `playground/?shown=,${language}#`) : stored;
}

export function readEdit(slot: string): Edit | undefined {
  const { code, setAside, title, address, savedAt } = readKey(PREFIX + slot);
  if (typeof code !== 'string') return undefined;
  return {
    code,
    setAside: setAside === true,
    title: typeof title === 'string' ? title : slot,
    address: addressOf(slot, address),
    savedAt: timeOf(savedAt),
  };
}

export const writeEdit = (slot: string, edit: Edit): void => writeKey(PREFIX + slot, edit);

export const removeEdit = (slot: string): void => removeKey(PREFIX + slot);

export function listEdits(): (Edit & { slot: string })[] {
  return namesUnder(PREFIX).flatMap((slot) => {
    const edit = readEdit(slot);
    return edit && !edit.setAside ? [{ ...edit, slot }] : [];
  });
}
