import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { runTool } from '../toolchains/process.ts';
import { withScratch, writeFiles } from '../toolchains/scratch.ts';
import { ToolchainError } from '../toolchains/toolchain.ts';

const SAVE = `package main

import "os"

func main() {
	if err := os.WriteFile("zoneinfo.zip", []byte(zipdata), 0o644); err != nil {
		panic(err)
	}
}`;

/** The bytes of Go's `zoneinfo.zip`. Debian may leave that file out, so they come from the copy in `time/tzdata`. */
export function timeZonesOf(go: string, goRoot: string): Promise<Buffer> {
  return withScratch(async (cwd) => {
    const source = await readFile(join(goRoot, 'src/time/tzdata/zzipdata.go'), 'utf8');
    await writeFiles(cwd, { 'data.go': source.replace('package tzdata', 'package main'), 'save.go': SAVE });
    const { status, stderr } = await runTool({ file: go, args: ['run', '-trimpath', 'data.go', 'save.go'], cwd });
    if (status !== 0) throw new ToolchainError(`Could not read Go's time zones: ${stderr}`);
    return readFile(join(cwd, 'zoneinfo.zip'));
  });
}
