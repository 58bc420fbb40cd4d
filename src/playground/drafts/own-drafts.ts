// A person's own pairs of programs, begun with New or copied from a card or a link.
import { isLanguageId, type LanguageId, type Pair } from '../../catalog/languages.ts';
import { namesUnder, readKey, removeKey, timeOf, writeKey } from './store.ts';

const PREFIX = 'phrasebook.own.v1.';

export interface OwnDraft extends Pair {
  /** Empty until the person gives one. */
  name: string;
  /** By `programKey`. Those in other languages than the pair's stay, for when the picker returns to them. */
  programs: Record<string, string>;
  /** The card that it began as, which gives it its input, its way of comparing and any program that it lacks. */
  card?: string;
  /** It came from a link or a file, so someone else may have written it. */
  isForeign?: boolean;
  savedAt: number;
}

export function programKeys({ from, to }: Pair): [source: LanguageId, target: string] {
  return [from, from === to ? `${to}.target` : to];
}

export const newDraftId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');

export const ownAddress = (id: string, { from, to }: Pair): string =>
  `playground/?draft=${encodeURIComponent(id)}&from=${from}&to=${to}`;

export function asOwnDraft(data: unknown): OwnDraft | undefined {
  const { name, from, to, programs, card, isForeign, savedAt }: Record<string, unknown> = Object(data);
  if (!isLanguageId(from) || !isLanguageId(to) || typeof programs !== 'object' || !programs) return undefined;
  const entries = Object.entries(programs);
  if (entries.some(([, code]) => typeof code !== 'string')) return undefined;
  return {
    name: typeof name === 'string' ? name : '',
    from,
    to,
    programs: Object.fromEntries(entries),
    card: typeof card === 'string' ? card : undefined,
    isForeign: isForeign === true || undefined,
    savedAt: timeOf(savedAt),
  };
}

export const readOwn = (id: string): OwnDraft | undefined => asOwnDraft(readKey(PREFIX + id));

export const writeOwn = (id: string, draft: OwnDraft): void => writeKey(PREFIX + id, draft);

export const removeOwn = (id: string): void => removeKey(PREFIX + id);

/** Creates the draft if need be. It is read again first, so that what another tab changed in it stays. */
export function changeOwn(
  id: string,
  begun: Pair & Partial<OwnDraft>,
  change: (draft: OwnDraft) => Partial<OwnDraft>,
): void {
  const draft = readOwn(id) ?? { name: '', programs: {}, savedAt: 0, ...begun };
  writeOwn(id, { ...draft, ...change(draft), savedAt: Date.now() });
}

export function addOwn(draft: OwnDraft): string {
  const id = newDraftId();
  writeOwn(id, draft);
  return id;
}

export function listOwn(): { id: string; draft: OwnDraft }[] {
  return namesUnder(PREFIX).flatMap((id) => {
    const draft = readOwn(id);
    return draft ? [{ id, draft }] : [];
  });
}
