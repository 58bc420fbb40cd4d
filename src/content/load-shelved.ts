import { join } from 'node:path';
import { idSchema } from '../catalog/card-schema.ts';
import { ContentError } from '../catalog/content-error.ts';
import { type Shelf, shelves } from '../catalog/table.ts';
import { readText, visibleNames } from './load-content.ts';

interface Shelved {
  shelf: Shelf;
  order: number;
}

/** Reads a folder that holds one file for each table or guide, and puts them in reading order. */
export function loadShelved<Entry extends Shelved>(
  root: string,
  folder: string,
  extension: string,
  read: (file: string, id: string, text: string) => Entry,
): { entries: Entry[]; errors: ContentError[] } {
  const entries: Entry[] = [];
  const errors: ContentError[] = [];
  for (const name of visibleNames(join(root, folder))) {
    const file = `content/${folder}/${name}`;
    const id = name.endsWith(extension) ? name.slice(0, -extension.length) : '';
    try {
      if (!idSchema.safeParse(id).success) {
        throw new ContentError(file, undefined, `remove this, or name it like lower-case-words${extension}.`);
      }
      entries.push(read(file, id, readText(join(root, folder, name))));
    } catch (error) {
      if (!(error instanceof ContentError)) throw error;
      errors.push(error);
    }
  }
  const position = (entry: Entry): number => Object.keys(shelves).indexOf(entry.shelf);
  return { entries: entries.sort((a, b) => position(a) - position(b) || a.order - b.order), errors };
}
