import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import type { LanguageId } from '../../catalog/languages.ts';
import { loadParser } from '../../content/load-parser.ts';
import type { FileScan } from '../../scan/finding.ts';
import type { FileEntry } from '../../scan/input/walk.ts';
import { byteLimitOf } from '../../scan/limits.ts';
import type { ScanData } from '../../scan/scan-data.ts';
import { createScanner, type Scanner } from '../../scan/scanner.ts';
import { fileEntry } from './disk-entries.ts';

interface Setup {
  data: ScanData;
  target: LanguageId;
}

interface Job {
  index: number;
  path: string;
  content: Uint8Array;
}

/** With fewer files, a second thread takes longer to warm up than it saves. A third would cost too much memory. */
const FILES_FOR_THREAD = 60;
/** The thread must not run dry while this one is busy with a long file. */
const QUEUED = 8;
const MOST_AHEAD = 64;

async function scannerFor({ data, target }: Setup): Promise<Scanner> {
  return createScanner(data, target, await loadParser(), fileEntry);
}

/** Yields each file's scan in order, sharing a large tree with a second thread. */
export async function* scanFiles(files: FileEntry[], setup: Setup): AsyncGenerator<FileScan> {
  // Inlining the rules' many small functions costs V8 more than it saves: compiling took a fifth of a scan.
  setFlagsFromString('--no-turbo-inlining');
  // By default the heap may grow to four times what is in use before it is collected.
  setFlagsFromString('--heap-growing-percent=50');
  const finished = new Map<number, FileScan>();
  const queued = new Map<number, Job>();
  const wantsThread = files.length >= FILES_FOR_THREAD && availableParallelism() > 1;
  let thread = wantsThread ? new Worker(new URL(import.meta.url), { workerData: { scan: setup } }) : undefined;
  let wake = (): void => {};
  thread?.on('message', ([index, scanned]: [number, FileScan]) => {
    queued.delete(index);
    finished.set(index, scanned);
    wake();
  });
  // What it was given is then scanned here, where a real fault shows again.
  thread?.on('error', () => {
    thread = undefined;
    wake();
  });
  const scan = await scannerFor(setup);

  async function start(index: number, file: FileEntry): Promise<void> {
    const { path } = file;
    const reading = file.read(byteLimitOf(path));
    const content = await reading.catch(() => undefined);
    if (thread && content && queued.size < QUEUED) {
      queued.set(index, { index, path, content });
      thread.postMessage(queued.get(index));
    } else finished.set(index, await scan({ path, read: () => reading }));
  }

  try {
    for (let [head, next] = [0, 0]; head < files.length; ) {
      const [ready, waiting, file] = [finished.get(head), queued.get(head), files[next]];
      if (ready) {
        finished.delete(head++);
        yield ready;
      } else if (waiting && !thread) finished.set(head, await scan({ ...waiting, read: async () => waiting.content }));
      else if (file && next - head < MOST_AHEAD) await start(next++, file);
      else await new Promise<void>((resolve) => (wake = resolve));
      // A turn of the event loop lets in the thread's results, and Ctrl-C.
      await setImmediate();
    }
  } finally {
    await thread?.terminate();
  }
}

// This module is also what the second thread runs.
if (parentPort && workerData?.scan) {
  const scan = await scannerFor(workerData.scan);
  parentPort.on('message', ({ index, path, content }: Job) => {
    void scan({ path, read: async () => content }).then((scanned) => parentPort?.postMessage([index, scanned]));
  });
}
