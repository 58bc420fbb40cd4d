import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { LanguageId } from '../src/catalog/languages.ts';
import type { PortReport } from '../src/check/port/report.ts';
import { projectFolder } from '../src/toolchains/folders.ts';
import { runTool } from '../src/toolchains/process.ts';
import { withScratch, writeFiles } from '../src/toolchains/scratch.ts';

/** A small original, with a port that is right and one that is wrong. */
export interface PortCase {
  id: string;
  from: LanguageId;
  to: LanguageId;
  original_file: string;
  port_file: string;
  original: string;
  right: string;
  wrong: string;
}

export const portCases = (): PortCase[] =>
  readFileSync(join(projectFolder, 'bench/data/ports.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** Runs the built command on two files, the original first. */
export function runCheck(files: Record<string, string>, ...flags: string[]): Promise<PortReport> {
  return withScratch(async (cwd) => {
    await writeFiles(cwd, files);
    const args = [join(projectFolder, 'bin/phrasebook.js'), 'check', ...Object.keys(files), '--json', ...flags];
    const { status, stdout, stderr } = await runTool({ file: process.execPath, args, cwd });
    if (status !== 0 && status !== 1) throw new Error(stdout + stderr);
    return JSON.parse(stdout);
  });
}
