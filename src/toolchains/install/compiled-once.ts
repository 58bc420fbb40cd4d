import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Ended } from '../../running/outcome.ts';
import type { Project } from '../../running/runner.ts';
import { digestOf } from '../digest.ts';
import { ToolchainError } from '../toolchain.ts';
import { installOnce } from './install-once.ts';

/**
 * The class path of a project's unchanging files, and the paths of the rest. `compile` is called only the first time
 * that those files are seen, and writes to `.classes` in the folder that it is given.
 */
export async function compiledOnce(
  { files, unchanging = [] }: Project,
  folder: string,
  compiler: string,
  compile: (paths: string[], target: string) => Promise<Ended>,
): Promise<{ classes: string[]; rest: string[] }> {
  const kept = Object.keys(files).filter((path) => unchanging.includes(path));
  const rest = Object.keys(files).filter((path) => !kept.includes(path));
  if (kept.length === 0) return { classes: [], rest };
  const name = `compiled/${digestOf(
    compiler,
    kept.map((path) => files[path]),
  )}`;
  const target = await installOnce(name, async (empty) => {
    await mkdir(empty, { recursive: true });
    const { status, stdout, stderr, stopped } = await compile(
      kept.map((path) => join(folder, path)),
      empty,
    );
    if (status !== 0) throw new ToolchainError(stopped ?? stdout + stderr);
  });
  return { classes: [join(target, '.classes')], rest };
}
