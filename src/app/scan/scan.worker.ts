import grammar from 'tree-sitter-python/tree-sitter-python.wasm?url';
import runtimeUrl from 'web-tree-sitter/web-tree-sitter.wasm?url';
import type { Source } from '../../scan/input/source.ts';
import { createParser } from '../../scan/python/parser.ts';
import { createScanner, noFile } from '../../scan/scanner.ts';
import { type Input, scannedAmong } from './input.ts';
import { readBlob } from './read-blob.ts';
import type { ScanJob, ScanReply } from './run-scan.ts';

const reply = (message: ScanReply): void => postMessage(message);
const loading = createParser({ grammar, runtimeUrl });
// A job reports the failure.
loading.catch(() => {});

async function run({ data, target, inputs }: ScanJob): Promise<void> {
  const sourceOf = ({ path, content }: Input): Source => ({
    path,
    read: async (limit) => (typeof content === 'string' ? content : readBlob(content, limit)),
  });
  const sources = new Map(inputs.map((input) => [input.path, sourceOf(input)]));
  const scan = createScanner(data, target, await loading, (path) => sources.get(path) ?? noFile(path));
  for (const input of scannedAmong(inputs)) reply({ file: await scan(sourceOf(input)) });
}

addEventListener('message', ({ data }: MessageEvent<ScanJob>) => {
  run(data).catch((error: unknown) => reply({ failure: String(error) }));
});
