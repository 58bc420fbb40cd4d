import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';

let root: string | undefined;

/** A new folder that no other run uses. Whatever is left of them goes when this process ends. */
export function makeScratch(): string {
  if (root === undefined) {
    const made = realpathSync(mkdtempSync(join(tmpdir(), 'phrasebook-')));
    process.on('exit', () => rmSync(made, { recursive: true, force: true, maxRetries: 3 }));
    root = made;
  }
  mkdirSync(root, { recursive: true });
  return mkdtempSync(join(root, 'run-'));
}

export function removeScratch(folder: string): Promise<void> {
  return rm(folder, { recursive: true, force: true, maxRetries: 3 });
}

export async function withScratch<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = makeScratch();
  try {
    return await work(folder);
  } finally {
    await removeScratch(folder);
  }
}

export async function writeFiles(folder: string, files: Record<string, string>): Promise<void> {
  for (const [path, text] of Object.entries(files)) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), text);
  }
}

/** Makes the paths in a message relative, so that it reads the same on every machine. */
export function withoutScratchPaths(text: string): string {
  return root === undefined ? text : text.replaceAll(`${root}${sep}run-`, '\0').replace(/\0\w{6}[\\/]?/g, '');
}
