// A build empties its folder first, so it must be sure that nothing there is someone's own work.
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Lists what a finished build put at the top of its folder. */
const LIST = '.phrasebook-build';

/** Git's folder, which emptying leaves alone, and what file managers leave behind. */
const IGNORED = ['.git', '.DS_Store', 'Thumbs.db', LIST];

const entriesOf = (folder: string): string[] => readdirSync(folder).filter((name) => !IGNORED.includes(name));

/** These two are written first, so an interrupted build has them too. */
function holdsBuild(folder: string): boolean {
  const manifest = join(folder, 'manifest.webmanifest');
  return (
    existsSync(join(folder, 'assets')) &&
    existsSync(manifest) &&
    readFileSync(manifest, 'utf8').includes('"Phrasebook"')
  );
}

/** Why a build may not empty this folder, if it may not. */
export function reasonToKeep(folder: string): string | undefined {
  if (!existsSync(folder)) return undefined;
  if (!statSync(folder).isDirectory()) return `${folder} is a file, not a folder.`;
  const entries = entriesOf(folder);
  if (entries.length === 0) return undefined;
  if (!holdsBuild(folder)) return `${folder} is neither empty nor an earlier build, and a build would empty it.`;
  const built = existsSync(join(folder, LIST)) ? readFileSync(join(folder, LIST), 'utf8').split(/\r?\n/) : entries;
  const added = entries.filter((name) => !built.includes(name));
  return added.length > 0 ? `A build would delete what was added to ${folder}: ${added.join(', ')}.` : undefined;
}

export function markAsBuilt(folder: string): void {
  writeFileSync(join(folder, LIST), entriesOf(folder).join('\n'));
}
