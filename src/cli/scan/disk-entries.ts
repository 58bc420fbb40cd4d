import { createReadStream, existsSync, readFileSync, statSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import type { Readable } from 'node:stream';
import { type IgnoreFile, ignoreFileSieve, readIgnoreFile } from '../../scan/input/ignore-files.ts';
import { type FileEntry, type FolderEntry, filesIn } from '../../scan/input/walk.ts';
import { refuseOversized, UnscannableError } from '../../scan/limits.ts';
import { gitSieve } from './git-sieve.ts';

const causes: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  ENOTDIR: 'There is no such file or folder.',
  EACCES: 'Permission to read it was denied.',
  EPERM: 'Permission to read it was denied.',
  ELOOP: 'It is a link that leads back to itself.',
};

function unreadable(error: NodeJS.ErrnoException): never {
  if (error instanceof UnscannableError) throw error;
  throw new UnscannableError(causes[error.code ?? ''] ?? `It could not be read (${error.code ?? error.message}).`);
}

/** A pipe has no size to ask for, so it is refused once it has given too much. */
async function readStream(stream: Readable, limit: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    size += chunk.length;
    refuseOversized(size, limit);
  }
  return Buffer.concat(chunks);
}

export function fileEntry(path: string, wasNamed = false): FileEntry {
  async function read(limit: number): Promise<Uint8Array> {
    const stats = statSync(path);
    refuseOversized(stats.size, limit);
    if (stats.isFile()) return readFileSync(path);
    // A pipe that merely lies in a folder may never be written to.
    if (!wasNamed) throw new UnscannableError('It is not a regular file.');
    return readStream(createReadStream(path), limit);
  }
  return { path, name: basename(path), read: (limit) => read(limit).catch(unreadable) };
}

function folderEntry(path: string): FolderEntry {
  return {
    path,
    name: basename(path),
    list: async () =>
      (await readdir(path, { withFileTypes: true }).catch(unreadable)).map((entry) =>
        entry.isDirectory() ? folderEntry(join(path, entry.name)) : fileEntry(join(path, entry.name)),
      ),
  };
}

/** The .gitignore files between a folder and the top of its repository, outermost first. */
async function ignoreFilesAbove(path: string): Promise<IgnoreFile[]> {
  const found: IgnoreFile[] = [];
  const start = resolve(path);
  for (let folder = start; !existsSync(join(folder, '.git')); ) {
    if (dirname(folder) === folder) return [];
    folder = dirname(folder);
    const prefix = `${relative(folder, start).replaceAll(sep, '/')}/`;
    found.unshift(...(await readIgnoreFile(fileEntry(join(folder, '.gitignore')), prefix)));
  }
  // To name an ignored folder is to ask for it.
  return found.filter(({ rules, prefix }) => !rules.ignores(prefix));
}

const standardInput: FileEntry = {
  path: '-',
  name: '-',
  read: (limit) => readStream(process.stdin, limit).catch(unreadable),
};

/** The files that the command's arguments stand for, each once, and whether an argument names nothing. */
export async function filesAt(paths: string[]): Promise<{ files: FileEntry[]; someMissing: boolean }> {
  const files = new Map<string, FileEntry>();
  let someMissing = false;
  for (const path of paths) {
    const stats = path === '-' ? undefined : await stat(path).catch(() => undefined);
    someMissing ||= path !== '-' && !stats;
    const found = stats?.isDirectory()
      ? await filesIn(folderEntry(path), gitSieve(path, ignoreFileSieve(await ignoreFilesAbove(path))))
      : [path === '-' ? standardInput : fileEntry(path, true)];
    for (const file of found) if (!files.has(resolve(file.path))) files.set(resolve(file.path), file);
  }
  return { files: [...files.values()], someMissing };
}
