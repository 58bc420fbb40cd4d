import type { ContentError } from '../catalog/content-error.ts';
import { type Shelf, shelves } from '../catalog/table.ts';
import { loadEntries, type ReadEntry } from './files.ts';

interface Shelved {
  shelf: Shelf;
  order: number;
}

/** Reads the tables or the guides, and puts them in reading order. */
export function loadShelved<Entry extends Shelved>(
  root: string,
  folder: string,
  extension: string,
  read: ReadEntry<Entry>,
): { entries: Entry[]; errors: ContentError[] } {
  const { entries, errors } = loadEntries(root, folder, extension, read);
  const position = (entry: Entry): number => Object.keys(shelves).indexOf(entry.shelf);
  return { entries: entries.sort((a, b) => position(a) - position(b) || a.order - b.order), errors };
}
