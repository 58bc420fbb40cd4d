import type { loadPyodide, PyodideAPI } from 'pyodide';
import { singleFile } from '../../../running/project.ts';
import type { Files } from '../../protocol.ts';
import { isWebKit } from '../../webkit.ts';
import { bytesOf, fileIn, type RunProgram, scriptUrl, serveEngine } from '../serve-engine.ts';
import host from './host.py?raw';

type Config = NonNullable<Parameters<typeof loadPyodide>[0]>;

/** WebAssembly compiles each function at its first call. Running this does so before anyone is waiting. */
const REHEARSAL = `from dataclasses import dataclass
@dataclass
class Row:
    cells: dict
for key in ["a", "b"]:
    print(key, Row({"a": 4}).cells.get(key, 2.5), [f"{n!r:>3}" for n in sorted({1, 2})], Row({}))`;

async function start(files: Files, config: Config): Promise<PyodideAPI> {
  const [loader, asm]: [{ loadPyodide: typeof loadPyodide }, { default: Config['createPyodideModule'] }] =
    await Promise.all([
      import(scriptUrl(fileIn(files, 'pyodide.mjs'))),
      import(scriptUrl(fileIn(files, 'pyodide.asm.mjs'))),
    ]);
  // Pyodide fetches its two large files, and the sandbox has no network.
  const { fetch } = globalThis;
  globalThis.fetch = (url): Promise<Response> => {
    const name = (url instanceof Request ? url.url : url.toString()).replace(/.*\//, '');
    return Promise.resolve(new Response(fileIn(files, name), { headers: { 'Content-Type': 'application/wasm' } }));
  };
  try {
    return await loader.loadPyodide({
      indexURL: 'https://pyodide.invalid/',
      lockFileContents: await fileIn(files, 'pyodide-lock.json').text(),
      createPyodideModule: asm.default,
      env: { PYTHONHASHSEED: '0', PYTHONUNBUFFERED: '1', PYTHONINSPECT: '', TZ: 'UTC', NO_COLOR: '1' },
      ...config,
    });
  } finally {
    globalThis.fetch = fetch;
  }
}

serveEngine({
  async prepare(files) {
    const pyodide = await start(files, { _makeSnapshot: true });
    pyodide.runPython(host);
    return { snapshot: new Blob([new Uint8Array(pyodide.makeMemorySnapshot())]) };
  },

  async boot(files) {
    const pyodide = await start(files, { _loadSnapshot: await bytesOf(fileIn(files, 'snapshot')) });
    const runMain: (project: string, settings: string) => number = pyodide.globals.get('run_main');
    pyodide.globals.get('settle_in')();
    // Nothing writes to this buffer. But Python keeps calling JavaScript to look at it, where WebKit can end the worker.
    if (isWebKit()) pyodide.setInterruptBuffer(new Int32Array(1));

    const run: RunProgram = ({ project, settings, print }) => {
      const writerTo = (stream: 'stdout' | 'stderr'): { write(bytes: Uint8Array): number } => ({
        write(bytes) {
          print(stream, bytes);
          return bytes.length;
        },
      });
      const input = settings.stdin ? [new TextEncoder().encode(settings.stdin)] : [];
      pyodide.setStdin({ stdin: () => input.pop() ?? null, autoEOF: false, isatty: false });
      pyodide.setStdout(writerTo('stdout'));
      pyodide.setStderr(writerTo('stderr'));
      return runMain(JSON.stringify(project), JSON.stringify(settings));
    };
    await run({ project: singleFile('python', REHEARSAL), source: REHEARSAL, settings: {}, files: {}, print() {} });
    return run;
  },
});
