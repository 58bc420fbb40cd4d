import { randomUUID } from 'node:crypto';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Writes a file whole and then renames it, so that another run never reads half of it. */
export function writeWhole(folder: string, name: string, text: string): void {
  mkdirSync(folder, { recursive: true });
  const partial = join(folder, `.${randomUUID()}`);
  writeFileSync(partial, text);
  renameSync(partial, join(folder, name));
}
