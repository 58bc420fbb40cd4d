import { mayBeIncluded } from '../../scan/declarations/file-names.ts';
import { ignoreFileSieve } from '../../scan/input/ignore-files.ts';
import { type Entry, type FileEntry, filesIn, isScanned } from '../../scan/input/walk.ts';
import { byteLimitOf, limits } from '../../scan/limits.ts';
import { readBlob } from './read-blob.ts';
import { type Input, scannedAmong } from './input.ts';

const openers = new WeakMap<FileEntry, () => Promise<Blob | null>>();

function fileEntry(path: string, open: () => Promise<Blob | null>): Entry {
  const name = path.slice(path.lastIndexOf('/') + 1);
  const entry: FileEntry = { path, name, read: async (limit) => readBlob(await open(), limit) };
  openers.set(entry, open);
  return entry;
}

const isFolder = (entry: FileSystemEntry): entry is FileSystemDirectoryEntry => entry.isDirectory;
const isFile = (entry: FileSystemEntry): entry is FileSystemFileEntry => entry.isFile;

function droppedEntry(entry: FileSystemEntry): Entry {
  const path = entry.fullPath.replace(/^\//, '');
  if (!isFolder(entry)) {
    return fileEntry(
      path,
      () => new Promise((done) => (isFile(entry) ? entry.file(done, () => done(null)) : done(null))),
    );
  }
  async function list(reader: FileSystemDirectoryReader): Promise<Entry[]> {
    // A reader gives a folder's entries a hundred at a time.
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    return batch.length === 0 ? [] : [...batch.map(droppedEntry), ...(await list(reader))];
  }
  return { path, name: entry.name, list: () => list(entry.createReader()) };
}

/** Must be called while the drop event is being handled, after which its items are gone. */
export function droppedEntries({ items }: DataTransfer): Entry[] {
  return [...items].flatMap((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) return [droppedEntry(entry)];
    return file ? [fileEntry(file.name, async () => file)] : [];
  });
}

/** A file input lists a folder's files flat, so the folders are put back. */
export function chosenEntries(files: File[]): Entry[] {
  const top: Entry[] = [];
  const folders = new Map([['', top]]);
  function siblingsOf(path: string): Entry[] {
    const folder = path.slice(0, Math.max(path.lastIndexOf('/'), 0));
    const known = folders.get(folder);
    if (known) return known;
    const entries: Entry[] = [];
    folders.set(folder, entries);
    siblingsOf(folder).push({
      path: folder,
      name: folder.slice(folder.lastIndexOf('/') + 1),
      list: async () => entries,
    });
    return entries;
  }
  for (const file of files) {
    const path = file.webkitRelativePath || file.name;
    siblingsOf(path).push(fileEntry(path, async () => file));
  }
  return top;
}

/** Throws, with a message for the person, if there is nothing to scan or too much. */
export async function gatherFiles(entries: Entry[]): Promise<Input[]> {
  const isWanted = (entry: Entry): boolean => isScanned(entry) || mayBeIncluded(entry.name);
  const found = await Promise.all(
    entries.map(async (entry) => ('read' in entry ? [entry] : filesIn(entry, ignoreFileSieve(), isWanted))),
  );
  const named = new Set(entries);
  const inputs = await Promise.all(
    found.flat().map(async (file) => ({
      path: file.path,
      content: (await openers.get(file)?.()) ?? null,
      onlyIfIncluded: !named.has(file) && !isScanned(file) && mayBeIncluded(file.name),
    })),
  );
  const scanned = scannedAmong(inputs);
  if (scanned.length === 0) throw new Error('There are no Python files, notebooks or requirements in that folder.');
  const sizes = scanned.map(({ path, content }) => (content && content.size <= byteLimitOf(path) ? content.size : 0));
  if (sizes.reduce((sum, size) => sum + size, 0) > limits.pageBytes) {
    throw new Error(
      `That is over ${limits.pageBytes / 1e6} MB of code, which is this page's limit. The command "phrasebook scan" has none.`,
    );
  }
  return inputs;
}
