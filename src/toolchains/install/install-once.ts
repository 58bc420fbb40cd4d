import { existsSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join, parse } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { outcomeOf } from '../../running/outcome.ts';
import { toolchainsFolder } from '../folders.ts';
import { type Command, runTool } from '../process.ts';
import { type OpenOptions, ToolchainError } from '../toolchain.ts';

const MARKER = '.installed';
const LINES_OF_CAUSE = 20;

/** An installer ran and failed. The cause may pass, as a dropped connection does. */
class InstallerError extends ToolchainError {}

/** Waits until no one else, in this process or another, is working under the name `path`. */
async function inTurn<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  await mkdir(dirname(path), { recursive: true });
  const { default: lockfile } = await import('proper-lockfile');
  for (;;) {
    // A laptop that sleeps loses its lock, which is no reason to crash.
    const release = await lockfile
      .lock(path, { realpath: false, stale: 60_000, onCompromised() {} })
      .catch((error: NodeJS.ErrnoException) => (error.code === 'ELOCKED' ? pause(200) : Promise.reject(error)));
    if (release) return work().finally(() => release().catch(() => {}));
  }
}

export const isInstalled = (name: string): boolean => existsSync(join(toolchainsFolder, name, MARKER));

/**
 * Fills a folder under `.toolchains/` unless that was done before, and gives its path. Runs that want the same folder
 * wait for each other. If an installer fails, the folder is emptied and it gets one more try.
 */
export async function installOnce(name: string, install: (folder: string) => Promise<unknown>): Promise<string> {
  const folder = join(toolchainsFolder, name);
  if (isInstalled(name)) return folder;

  async function attempt(triesLeft: number): Promise<void> {
    try {
      await rm(folder, { recursive: true, force: true });
      await install(folder);
    } catch (error) {
      if (!(error instanceof InstallerError)) throw error;
      // A plain error now, so that an installation around this one does not try twice more.
      if (triesLeft === 0) throw new ToolchainError(error.message);
      await attempt(triesLeft - 1);
    }
  }

  await inTurn(folder, async () => {
    if (isInstalled(name)) return;
    await attempt(1);
    await mkdir(folder, { recursive: true });
    await writeFile(join(folder, MARKER), '');
  });
  return folder;
}

/** Runs an installer and gives what it printed. Runs of the same installer take turns, since they share its cache. */
export async function runInstaller(what: string, command: Command, options: OpenOptions): Promise<string> {
  if (options.install === false) throw new ToolchainError(`${what} is not installed.`);
  const installer = parse(command.file).name;
  const ended = await inTurn(join(toolchainsFolder, 'turns', installer), () => {
    options.log(`Installing ${what}`);
    return runTool(command);
  });
  // Some installers, such as Maven, print their errors on standard output.
  const { failure } = outcomeOf({ ...ended, stderr: `${ended.stdout}\n${ended.stderr}` }, {});
  if (!failure) return ended.stdout;
  const cause = failure.message.split('\n').slice(-LINES_OF_CAUSE).join('\n');
  throw new InstallerError(`Could not install ${what} with ${installer}:\n${cause}`);
}
