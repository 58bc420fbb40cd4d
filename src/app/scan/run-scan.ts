import type { LanguageId } from '../../catalog/languages.ts';
import type { FileScan } from '../../scan/finding.ts';
import { type Details, loadDetails } from '../../scan/report/details.ts';
import { createReporter, type Report } from '../../scan/report/report.ts';
import { SCAN_DATA_PATH, type ScanData } from '../../scan/scan-data.ts';
import { loadData } from '../../ui/data.ts';
import { type Given, type Input, scannedAmong } from './input.ts';

export interface ScanJob {
  data: ScanData;
  target: LanguageId;
  inputs: Input[];
}

export type ScanReply = { file: FileScan } | { failure: string };

export interface ScanResult {
  given: Given;
  data: ScanData;
  files: FileScan[];
  report: Report;
  details: Details;
}

let idle: Worker | undefined;

const startWorker = (): Worker => new Worker(new URL('./scan.worker.ts', import.meta.url), { type: 'module' });

/** Fetches the parser while the person is still choosing what to scan. */
export function warmUp(): void {
  if (idle) return;
  const worker = startWorker();
  worker.onerror = () => {
    if (idle === worker) idle = undefined;
  };
  idle = worker;
}

function scanInWorker(job: ScanJob, signal: AbortSignal, onFile: (file: FileScan) => void): Promise<void> {
  const worker = idle ?? startWorker();
  idle = undefined;
  let left = scannedAmong(job.inputs).length;
  return new Promise((resolve, reject) => {
    const fail = (message: string): void => {
      worker.terminate();
      reject(new Error(message));
    };
    const abort = (): void => fail('The scan was stopped.');
    signal.addEventListener('abort', abort);
    worker.onerror = () => fail('Its script did not load.');
    worker.onmessage = ({ data: reply }: MessageEvent<ScanReply>) => {
      if ('failure' in reply) return fail(reply.failure);
      onFile(reply.file);
      if (--left > 0) return;
      signal.removeEventListener('abort', abort);
      idle = worker;
      resolve();
    };
    worker.postMessage(job);
  });
}

export async function runScan(
  given: Given,
  target: LanguageId,
  signal: AbortSignal,
  onProgress: (done: number) => void,
): Promise<ScanResult> {
  const data = await loadData<ScanData>(SCAN_DATA_PATH);
  signal.throwIfAborted();
  const reporter = createReporter(data, target);
  const files: FileScan[] = [];
  await scanInWorker({ data, target, inputs: given.inputs }, signal, (file) => {
    reporter.add(file);
    onProgress(files.push(file));
  });
  const report = reporter.finish();
  return { given, data, files, report, details: await loadDetails(report, loadData) };
}
