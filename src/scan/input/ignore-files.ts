import type { Ignore } from 'ignore';
import type { Entry, FileEntry, Sieve } from './walk.ts';

/** A .gitignore, and the way from its folder to the one being listed. */
export interface IgnoreFile {
  rules: Ignore;
  prefix: string;
}

export async function readIgnoreFile(file: FileEntry, prefix: string): Promise<IgnoreFile[]> {
  const { default: ignore } = await import('ignore');
  try {
    const text = new TextDecoder().decode(await file.read(1_000_000));
    return [{ rules: ignore({ ignorecase: false, allowRelativePaths: true }).add(text), prefix }];
  } catch {
    // Git also carries on without a .gitignore that it cannot read.
    return [];
  }
}

function enter({ rules, prefix }: IgnoreFile, folder: string): IgnoreFile {
  const inner = `${prefix}${folder}/`;
  // A nearer file let the folder back in, so this one must no longer exclude all that is in it.
  if (rules.ignores(inner)) rules.add(`!/${inner.replace(/[\\*?[\]]/g, '\\$&')}`);
  return { rules, prefix: inner };
}

/** Skips what the .gitignore files on the way exclude. The nearest one that speaks of a name decides. */
export function ignoreFileSieve(outer: IgnoreFile[] = []): Sieve {
  return async (entries) => {
    const own = entries.find((entry): entry is FileEntry => entry.name === '.gitignore' && 'read' in entry);
    const files = own ? [...outer, ...(await readIgnoreFile(own, ''))] : outer;
    function keeps(entry: Entry): boolean {
      const name = 'read' in entry ? entry.name : `${entry.name}/`;
      const verdicts = files.map(({ rules, prefix }) => rules.test(prefix + name));
      return !verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored;
    }
    return { keeps, within: ({ name }) => ignoreFileSieve(files.map((file) => enter(file, name))) };
  };
}
