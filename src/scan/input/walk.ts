import { listsDependencies } from '../declarations/file-names.ts';

/** A file on disk or in the browser. */
export interface FileEntry {
  path: string;
  name: string;
  /** Throws an `UnscannableError` if the file cannot be read, or has more than `limit` bytes. */
  read(limit: number): Promise<Uint8Array>;
}

export interface FolderEntry {
  path: string;
  name: string;
  list(): Promise<Entry[]>;
}

export type Entry = FileEntry | FolderEntry;

/** Given a folder's entries, says which of them belong to the project. */
export type Sieve = (entries: Entry[]) => Promise<{ keeps(entry: Entry): boolean; within(folder: FolderEntry): Sieve }>;

const toolFolders =
  /^(\.(git|hg|svn|tox|nox|eggs|venv|ipynb_checkpoints|\w+_cache)|__pycache__|__pypackages__|__MACOSX|node_modules|(site|dist)-packages)$/;
const environmentMarks = new Set(['pyvenv.cfg', 'conda-meta']);

export const isScanned = ({ name, path }: Entry): boolean =>
  !name.startsWith('._') && (/\.(py[iw]?|ipynb)$/i.test(name) || listsDependencies(path));

/** The wanted files in a folder that the person named, which is itself never skipped. */
export function filesIn(named: FolderEntry, outermost: Sieve, isWanted = isScanned): Promise<FileEntry[]> {
  async function walk(folder: FolderEntry, sieve: Sieve): Promise<FileEntry[]> {
    let entries: Entry[];
    try {
      entries = (await folder.list()).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      return [{ path: folder.path, name: folder.name, read: () => Promise.reject(error) }];
    }
    if (folder !== named && entries.some(({ name }) => environmentMarks.has(name))) return [];
    const here = await sieve(entries);
    const found: FileEntry[][] = [];
    for (const entry of entries) {
      if ('read' in entry) {
        if (isWanted(entry) && here.keeps(entry)) found.push([entry]);
      } else if (!toolFolders.test(entry.name) && here.keeps(entry)) found.push(await walk(entry, here.within(entry)));
    }
    return found.flat();
  }
  return walk(named, outermost);
}
