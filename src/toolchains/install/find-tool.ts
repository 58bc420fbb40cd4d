import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { runTool } from '../process.ts';
import { type OpenOptions, ToolchainError } from '../toolchain.ts';
import { installOnce, runInstaller } from './install-once.ts';

export interface ToolSpec {
  /** What to tell someone who has to install it by hand, such as "CPython 3.14". */
  description: string;
  /** The names that its command may have. The last is the one in the conda package. */
  commands: string[];
  /** Folders to try before PATH. */
  folders?: string[];
  versionArgs: string[];
  /** Captures the version from what `versionArgs` prints, and matches only one that fits. */
  version: RegExp;
  /** Pinned conda-forge packages. */
  conda: string[];
  /** Where the conda package keeps the command, if not in `bin`. */
  condaFolder?: string;
  /** A command of the conda package, and its arguments, that completes the installation. */
  setUp?: [string, ...string[]];
}

export interface Tool {
  file: string;
  version: string;
}

export function commandsOnPath(names: string[], first: string[] = []): string[] {
  const folders = [...first, ...(process.env.PATH ?? '').split(delimiter).filter(Boolean)];
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).filter(existsSync);
}

/** A PATH on which a tool finds the commands that were installed beside it, as `elixir` must find `erl`. */
export function pathBeside(file: string): string {
  return [dirname(file), process.env.PATH].filter(Boolean).join(delimiter);
}

async function fitting(file: string, spec: ToolSpec): Promise<Tool | undefined> {
  const env = { ...process.env, PATH: pathBeside(file) };
  const { stdout, stderr } = await runTool({ file, args: spec.versionArgs, env }, { timeMs: 60_000 });
  const version = spec.version.exec(stdout + stderr)?.[1];
  return version === undefined ? undefined : { file, version };
}

/** A fitting tool from PATH, or else one installed from conda-forge. */
export async function findTool(spec: ToolSpec, { log }: OpenOptions): Promise<Tool> {
  for (const file of commandsOnPath(spec.commands, spec.folders)) {
    const tool = await fitting(file, spec);
    if (tool) return tool;
  }
  const folder = await installOnce(`conda/${spec.conda.join('+').replace(/[^\w.+]+/g, '-')}`, async (prefix) => {
    const [installer] = commandsOnPath(['micromamba', 'mamba', 'conda']);
    if (!installer) {
      throw new ToolchainError(
        `${spec.description} was not found. Put it on PATH, or install micromamba, mamba or conda so that it can be fetched from conda-forge.`,
      );
    }
    log(`Installing ${spec.description} from conda-forge`);
    const args = ['create', '--yes', '--quiet', '--prefix', prefix, '--override-channels', '-c', 'conda-forge'];
    await runInstaller(`${spec.description} (putting it on PATH also works)`, {
      file: installer,
      args: [...args, ...spec.conda],
    });
    if (spec.setUp) {
      await runInstaller(spec.description, { file: join(prefix, 'bin', spec.setUp[0]), args: spec.setUp.slice(1) });
    }
  });
  const tool = await fitting(join(folder, spec.condaFolder ?? 'bin', spec.commands.at(-1) ?? ''), spec);
  if (tool) return tool;
  throw new ToolchainError(`${spec.description} in ${folder} does not start. Delete that folder, or put one on PATH.`);
}
