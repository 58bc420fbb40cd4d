import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { delimiter, dirname, join } from 'node:path';
import { toolchainsFolder } from '../folders.ts';
import { runTool } from '../process.ts';
import { type OpenOptions, ToolchainError } from '../toolchain.ts';
import { installOnce, isInstalled, runInstaller } from './install-once.ts';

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
  /** Where the conda package keeps the command, if not in one of the usual folders. */
  condaFolders?: string[];
  /** The environment that it needs in order to start. */
  env?: NodeJS.ProcessEnv;
  /** A command of the conda package, and its arguments, that completes the installation. */
  setUp?: [string, ...string[]];
}

export interface Tool {
  file: string;
  version: string;
}

/** Conda uses the first on Linux and macOS, and the others on Windows. */
const CONDA_FOLDERS = ['bin', '.', 'Library/bin', 'Scripts'];

function commandsIn(folders: string[], names: string[]): string[] {
  // Beside npm.cmd, Windows has a file named just npm, which is a shell script that it cannot start.
  const endings = process.platform === 'win32' ? ['.exe', '.cmd', '.bat'] : [''];
  const files = names.flatMap((name) => folders.flatMap((folder) => endings.map((end) => join(folder, name + end))));
  return [...new Set(files)].filter(existsSync);
}

export function commandsOnPath(names: string[], first: string[] = []): string[] {
  return commandsIn([...first, ...(process.env.PATH ?? '').split(delimiter).filter(Boolean)], names);
}

/** A PATH on which a tool finds the commands that were installed beside it, as `elixir` must find `erl`. */
export function pathBeside(file: string): string {
  return [dirname(file), process.env.PATH].filter(Boolean).join(delimiter);
}

async function fitting(file: string, spec: ToolSpec): Promise<Tool | undefined> {
  const env = { ...(spec.env ?? process.env), PATH: pathBeside(file) };
  const { stdout, stderr } = await runTool({ file, args: spec.versionArgs, env }, { timeMs: 60_000 });
  const version = spec.version.exec(stdout + stderr)?.[1];
  return version === undefined ? undefined : { file, version };
}

function inConda(prefix: string, name: string, spec: ToolSpec): string | undefined {
  const folders = (spec.condaFolders ?? CONDA_FOLDERS).map((folder) => join(prefix, folder));
  return commandsIn(folders, [name])[0];
}

async function installWithConda(prefix: string, spec: ToolSpec, options: OpenOptions): Promise<void> {
  const [installer] = commandsOnPath(['micromamba', 'mamba', 'conda']);
  if (!installer) {
    throw new ToolchainError(
      `${spec.description} was not found. Put it on PATH, or install micromamba, mamba or conda so that it can be fetched from conda-forge.`,
    );
  }
  // No --quiet, which would hide micromamba's errors too.
  const args = ['create', '--yes', '--prefix', prefix, '--override-channels', '-c', 'conda-forge', ...spec.conda];
  await runInstaller(spec.description, { file: installer, args }, options);
  if (!spec.setUp) return;
  const [name, ...setUpArgs] = spec.setUp;
  await runInstaller(spec.description, { file: inConda(prefix, name, spec) ?? name, args: setUpArgs }, options);
}

/** The tool in a conda folder of ours. It never changes, so it is asked for its version only once. */
async function installedTool(prefix: string, spec: ToolSpec): Promise<Tool> {
  const name = spec.commands.at(-1) ?? '';
  const file = inConda(prefix, name, spec);
  const note = join(prefix, `.${name}-version`);
  const known = await readFile(note, 'utf8').catch(() => '');
  if (file && known) return { file, version: known };
  const tool = file && (await fitting(file, spec));
  if (!tool)
    throw new ToolchainError(`${spec.description} in ${prefix} does not start. Delete that folder and try again.`);
  // The folder may be read-only, and the note only saves time.
  await writeFile(note, tool.version).catch(() => {});
  return tool;
}

/**
 * A fitting tool from PATH, or else one installed from conda-forge. Once that has been necessary, PATH is not searched
 * again, since starting each tool there to ask its version is slow.
 */
export async function findTool(spec: ToolSpec, options: OpenOptions): Promise<Tool> {
  const name = `conda/${spec.conda.join('+').replace(/[^\w.+]+/g, '-')}`;
  if (!isInstalled(name)) {
    for (const file of commandsOnPath(spec.commands, spec.folders)) {
      const tool = await fitting(file, spec);
      if (tool) return tool;
    }
    await installOnce(name, (prefix) => installWithConda(prefix, spec, options));
  }
  return installedTool(join(toolchainsFolder, name), spec);
}
