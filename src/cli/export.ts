import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Api } from '../catalog/api.ts';
import { pairName } from '../catalog/languages.ts';
import { HANDBOOK_PATH, type Handbook } from '../export/chapters.ts';
import { type ExportFormat, exportFormats } from '../export/formats.ts';
import { readBuilt } from './built-site.ts';
import { stamped, writeExport } from './export-files.ts';
import { type PairFlags, pairFromFlags } from './pair-flags.ts';
import { UsageError } from './usage-error.ts';

export interface ExportFlags extends PairFlags {
  format: ExportFormat;
  out?: string;
  force?: boolean;
}

const namesFile = (out: string): boolean =>
  /\.(md|markdown)$/i.test(out) && !statSync(out, { throwIfNoEntry: false })?.isDirectory();

export async function exportPair(flags: ExportFlags): Promise<number> {
  const pair = pairFromFlags(flags);
  const { format, out = format === 'markdown' ? '-' : '.', force = false } = flags;
  if (format === 'skill' && (out === '-' || namesFile(out))) {
    throw new UsageError(`A skill is a folder of files, so --out takes a folder, not ${out}.`);
  }
  const api = await readBuilt<Api>('api/cards.json');
  if (!api.cards.some(({ snippets }) => pair.from in snippets && pair.to in snippets)) {
    console.error(`There are no cards for ${pairName(pair)}.`);
    return 1;
  }
  const files = Object.entries(exportFormats[format](api, await readBuilt<Handbook>(HANDBOOK_PATH), pair));
  if (out === '-') {
    for (const [, text] of files) process.stdout.write(stamped(text));
    return 0;
  }
  const placed = Object.fromEntries(files.map(([name, text]) => [namesFile(out) ? out : join(out, name), text]));
  writeExport(placed, force);
  console.log(Object.keys(placed).join('\n'));
  return 0;
}
