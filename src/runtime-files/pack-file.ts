import { createHash, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { copyFile, mkdir, rename, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { RuntimeFile, RuntimeId } from '../runtimes/manifest.ts';
import { cacheFolder } from '../toolchains/folders.ts';

/** Readers see the old file or the new one, never a part. */
export async function replaceFile(path: string, content: string | Uint8Array): Promise<void> {
  const partial = `${path}.${randomUUID()}`;
  await mkdir(dirname(path), { recursive: true });
  await writeFile(partial, content);
  await rename(partial, path);
}

/** Gzips a file into `folder` unless it is there already. The ending is not `.gz`, which some servers unpack. */
export async function packFile(
  runtime: RuntimeId,
  name: string,
  content: Uint8Array,
  folder: string = cacheFolder,
): Promise<RuntimeFile> {
  const hash = createHash('sha256').update(content).digest('hex').slice(0, 12);
  const path = `runtimes/${runtime}/${hash}-${name}.gzip`;
  if (!existsSync(join(folder, path))) await replaceFile(join(folder, path), await promisify(gzip)(content));
  return { name, path, size: (await stat(join(folder, path))).size };
}

export async function copyPacked(files: RuntimeFile[], outFolder: string, folder: string = cacheFolder): Promise<void> {
  for (const { path } of files) {
    await mkdir(dirname(join(outFolder, path)), { recursive: true });
    await copyFile(join(folder, path), join(outFolder, path));
  }
}
