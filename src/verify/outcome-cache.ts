import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Outcome } from '../catalog/card.ts';
import { outcomeSchema } from '../catalog/card-schema.ts';

export function readCachedOutcome(folder: string, key: string): Outcome | undefined {
  try {
    return outcomeSchema.parse(JSON.parse(readFileSync(join(folder, `${key}.json`), 'utf8')));
  } catch {
    return undefined;
  }
}

/** Written whole and then renamed, so that another run never reads half of it. */
export function cacheOutcome(folder: string, key: string, outcome: Outcome): void {
  mkdirSync(folder, { recursive: true });
  const partial = join(folder, `${randomUUID()}.part`);
  writeFileSync(partial, JSON.stringify(outcome));
  renameSync(partial, join(folder, `${key}.json`));
}
