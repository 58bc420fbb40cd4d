import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process';
import { pipeline } from 'node:stream/promises';
import { normalizeSpawnCommand } from 'tinyexec';
import type { Ended } from '../running/outcome.ts';
import type { Input, RunOptions } from '../running/runner.ts';
import { watchRun } from '../running/watch-run.ts';

export interface Command {
  file: string;
  args: string[];
  cwd?: string;
  env?: NodeJS.ProcessEnv;
}

export interface Started {
  child: ChildProcessWithoutNullStreams;
  /** Ends the process and those that it started. */
  kill(): void;
  /** Sends the input, starts the clock and waits. */
  finish(stdin: Input['stdin'], options: RunOptions): Promise<Ended>;
}

/** The name that a compiler gives to a program's file on this system. */
export const executable = (name: string): string => (process.platform === 'win32' ? `${name}.exe` : name);

const MEMORY_POLL_MS = 100;

const running = new Set<() => void>();
process.on('exit', () => running.forEach((kill) => kill()));

function killWithChildren(child: ChildProcessWithoutNullStreams, pid: number): void {
  if (process.platform === 'win32') {
    // Windows has no process groups, and soon gives the id of an ended process to another.
    if (child.exitCode === null) spawnSync('taskkill', ['/pid', `${pid}`, '/t', '/f']);
    return;
  }
  try {
    process.kill(-pid, 'SIGKILL');
  } catch {
    child.kill('SIGKILL');
  }
}

export function startProcess({ file, args, cwd, env }: Command): Started {
  // Its own process group, so that its children end with it.
  const detached = process.platform !== 'win32';
  // On Windows, a batch file such as npm.cmd must go through cmd.exe, with its arguments quoted.
  const start = normalizeSpawnCommand(file, args, { cwd, env, detached });
  const child = spawn(start.command, start.args, { ...start.options, stdio: 'pipe' });
  const kill = (): void => {
    if (running.delete(kill) && child.pid !== undefined) killWithChildren(child, child.pid);
  };
  running.add(kill);
  child.on('exit', kill);
  // A program need not read its input.
  child.stdin.on('error', () => {});
  const closed = new Promise<Error | undefined>((resolve) =>
    child.on('close', () => resolve(undefined)).on('error', resolve),
  );

  async function finish(stdin: Input['stdin'] = '', options: RunOptions): Promise<Ended> {
    const watch = watchRun(options, () => {
      kill();
      // A descendant that left the group could otherwise hold the pipes open.
      child.stdout.destroy();
      child.stderr.destroy();
    });
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].setEncoding('utf8').on('data', (text: string) => watch.print(text, stream));
    }
    if (typeof stdin === 'string') child.stdin.end(stdin);
    else pipeline(stdin, child.stdin).catch(() => child.stdin.destroy());

    const { memoryBytes } = options;
    const checkMemory = async (most: number, pid: number): Promise<void> => {
      const { memory } = await (await import('pidusage')).default(pid);
      if (memory > most) watch.stop(`Stopped after using more than ${most / 1e6} MB of memory.`);
    };
    // It may have ended meanwhile.
    const poll =
      memoryBytes && setInterval(() => void checkMemory(memoryBytes, child.pid ?? 0).catch(() => {}), MEMORY_POLL_MS);

    const error = await closed;
    clearInterval(poll);
    running.delete(kill);
    const printed = watch.finish();
    if (error) return { ...printed, stderr: error.message, status: null };
    return { ...printed, status: child.exitCode, killedBy: child.signalCode ?? undefined };
  }

  return { child, kill, finish };
}

/** Runs a compiler or an installer, which may take long and say much. */
export function runTool(command: Command, options: RunOptions & Pick<Input, 'stdin'> = {}): Promise<Ended> {
  return startProcess(command).finish(options.stdin, { timeMs: 1_200_000, outputBytes: 20_000_000, ...options });
}
