import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Limits } from '../../running/runner.ts';

/** What a program printed in a session that it shared with others, if it ended normally and within the limit. */
export async function savedOutput(folder: string, index: number, limits: Limits): Promise<string | undefined> {
  const bytes = await readFile(join(folder, `p${index}`, 'output')).catch(() => undefined);
  return bytes && bytes.length <= limits.outputBytes ? bytes.toString() : undefined;
}
