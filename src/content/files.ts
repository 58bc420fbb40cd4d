import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { idSchema } from '../catalog/card-schema.ts';
import { ContentError } from '../catalog/content-error.ts';

/** The names in a folder, without the hidden files that editors and file managers leave. */
export function visibleNames(folder: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.filter((name) => !/^\.|~$|^__pycache__$/.test(name)).sort();
}

export function readText(path: string): string {
  return readFileSync(path, 'utf8')
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n');
}

export type ReadEntry<Entry> = (file: string, id: string, text: string) => Entry;

/** Reads a folder that holds one file for each table, guide or cause. */
export function loadEntries<Entry>(
  root: string,
  folder: string,
  extension: string,
  read: ReadEntry<Entry>,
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
  return { entries, errors };
}
