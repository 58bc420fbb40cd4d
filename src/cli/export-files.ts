// An exported file ends with a digest of its text, by which a later export knows that nobody has edited it.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { ExportedFiles } from '../export/chapters.ts';
import { digestOf } from '../toolchains/digest.ts';
import { UsageError } from './usage-error.ts';

const STAMP = '\n<!-- Exported by Phrasebook: ';

export const stamped = (text: string): string => `${text}${STAMP}${digestOf(text)} -->\n`;

function isEdited(path: string, replacement: string): boolean {
  if (!existsSync(path)) return false;
  // Git or an editor may have changed the line ends or added a byte order mark, which is no edit.
  const text = new TextDecoder().decode(readFileSync(path)).replaceAll('\r\n', '\n');
  return !['', replacement, stamped(text.slice(0, text.lastIndexOf(STAMP)))].includes(text);
}

function atPath<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new UsageError(`Could not write ${path}: ${error instanceof Error ? error.message : String(error)}`);
  }
}

/** Writes nothing if any of the files holds someone's own text, unless forced. */
export function writeExport(files: ExportedFiles, force: boolean): void {
  const entries = Object.entries(files);
  const edited = force ? [] : entries.filter(([path, text]) => atPath(path, () => isEdited(path, text)));
  if (edited.length > 0) {
    const lines = edited.map(([path]) => `${path} has been edited, or was not written by an export.`);
    throw new UsageError(
      [...lines, 'Nothing was written. Add --force to replace, or choose another --out.'].join('\n'),
    );
  }
  for (const [path, text] of entries) {
    atPath(path, () => {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, stamped(text));
    });
  }
}
