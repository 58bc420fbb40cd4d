import type { ContentError } from '../catalog/content-error.ts';
import { readTable } from '../catalog/read-table.ts';
import type { Table } from '../catalog/table.ts';
import { contentFolder } from '../toolchains/folders.ts';
import { loadShelved } from './load-shelved.ts';

export function loadTables(root: string = contentFolder): { tables: Table[]; errors: ContentError[] } {
  const { entries, errors } = loadShelved(root, 'tables', '.yaml', readTable);
  return { tables: entries, errors };
}
