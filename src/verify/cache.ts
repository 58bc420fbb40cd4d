import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { z } from 'zod';
import { writeWhole } from './write-whole.ts';

export function readCached<Entry>(folder: string, key: string, schema: z.ZodType<Entry>): Entry | undefined {
  try {
    return schema.parse(JSON.parse(readFileSync(join(folder, `${key}.json`), 'utf8')));
  } catch {
    return undefined;
  }
}

export function writeCached(folder: string, key: string, entry: object): void {
  writeWhole(folder, `${key}.json`, JSON.stringify(entry));
}
