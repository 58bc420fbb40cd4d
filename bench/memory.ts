import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** The resident memory of this process and all its descendants. Shared pages count once for each process. */
async function treeBytes(): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = stdout
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const below = (root: number): number =>
    rows.reduce((sum, [pid = 0, parent, kB = 0]) => sum + (pid === root ? kB : parent === root ? below(pid) : 0), 0);
  return below(process.pid) * 1024;
}

export async function watchMemory(work: () => Promise<unknown>): Promise<{ seconds: number; peakBytes: number }> {
  let peakBytes = 0;
  const sample = (bytes: number): void => void (peakBytes = Math.max(peakBytes, bytes));
  const timer = setInterval(() => void treeBytes().then(sample), 500);
  const started = performance.now();
  await work().finally(() => clearInterval(timer));
  return { seconds: (performance.now() - started) / 1000, peakBytes };
}
