import { listDrafts } from './listing.ts';
import { addOwn, asOwnDraft, type OwnDraft } from './own-drafts.ts';

export const DRAFTS_FILE_NAME = 'phrasebook-drafts.json';
const FORMAT = 'phrasebook-drafts';
const LIMIT_BYTES = 20_000_000;

/** The message says what is wrong with the file. */
export class DraftsFileError extends Error {}

const allDrafts = (): Promise<OwnDraft[]> => Promise.all(listDrafts().map((listed) => listed.whole()));

export async function draftsFile(): Promise<string> {
  return `${JSON.stringify({ format: FORMAT, version: 1, drafts: await allDrafts() }, null, 2)}\n`;
}

async function draftsIn(file: Blob): Promise<OwnDraft[]> {
  if (file.size > LIMIT_BYTES) throw new DraftsFileError(`It is over the limit of ${LIMIT_BYTES / 1e6} MB.`);
  const data: unknown = await new Response(file).json().catch(() => {
    throw new DraftsFileError('It is not JSON, or it was cut short. Choose a file that “Download all” saved.');
  });
  const { format, version, drafts }: Record<string, unknown> = Object(data);
  if (format !== FORMAT || !Array.isArray(drafts)) throw new DraftsFileError('It is not a file of Phrasebook drafts.');
  if (version !== 1) throw new DraftsFileError('It was made by a newer version of Phrasebook. Try reloading.');
  return drafts.map((entry, index) => {
    const draft = asOwnDraft(entry);
    if (draft) return draft;
    throw new DraftsFileError(
      `Draft ${index + 1} lacks its programs, or names a language that Phrasebook does not have.`,
    );
  });
}

const contentOf = ({ name, card, programs }: OwnDraft): string =>
  JSON.stringify([name, card, Object.entries(programs).toSorted(([a], [b]) => a.localeCompare(b))]);

/** Adds the file's drafts beside those that are here, and replaces none. Nothing is added from a damaged file. */
export async function loadDraftsFile(file: Blob): Promise<{ added: number; alreadyHere: number }> {
  const drafts = await draftsIn(file);
  const here = new Set((await allDrafts()).map(contentOf));
  const missing = drafts.filter((draft) => !here.has(contentOf(draft)));
  for (const draft of missing) addOwn({ ...draft, isForeign: true });
  return { added: missing.length, alreadyHere: drafts.length - missing.length };
}
