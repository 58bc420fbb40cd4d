import type { Files } from '../../protocol.ts';
import { bytesOf, CompileError, fileIn, loadScript, serveEngine } from '../serve-engine.ts';
import { explainImports } from './explain-imports.ts';
import { MemoryDisk } from './memory-disk.ts';
import { type LoadedWasm, loadWasm, runWasm } from './run-wasm.ts';

// A tool's memory is thrown away whole, so it collects garbage only for a large program.
const TOOL_ENVIRONMENT = { GOOS: 'js', GOARCH: 'wasm', GOROOT: '/go', GOGC: 'off', GOMEMLIMIT: '384MiB' };
const COMPILE = '-o main.a -p main -lang=go1.26 -complete -dwarf=false -trimpath /work -importcfg importcfg -pack';
const LINK = '-o main.wasm -importcfg importcfg -buildmode=exe -s -w main.a';

/** What each tool needs for a small program. */
const MEGABYTES = { 'compile.wasm': 16, 'link.wasm': 64 };
type ToolName = keyof typeof MEGABYTES;

const tools = new Map<ToolName, WebAssembly.Module>();
const spares = new Map<ToolName, Promise<LoadedWasm>>();
const archives = new Map<string, Uint8Array<ArrayBuffer>>();
const unpacked = new Set<string>();
/** Often only the other side has been edited. */
let latest: { key: string; made: Files } | undefined;

const compileWasm = async (blob: Blob): Promise<WebAssembly.Module> => WebAssembly.compile(await blob.arrayBuffer());

async function unpackArchives(files: Files): Promise<void> {
  for (const [name, blob] of Object.entries(files)) {
    if (!name.endsWith('.packages') || unpacked.has(name)) continue;
    const bytes = await bytesOf(blob);
    let offset = bytes.indexOf(10) + 1;
    const index: [string, number][] = JSON.parse(new TextDecoder().decode(bytes.subarray(0, offset)));
    for (const [importPath, length] of index) archives.set(importPath, bytes.subarray(offset, (offset += length)));
    unpacked.add(name);
  }
}

/** Readies the tools for the next program, while this one runs and is edited. */
function loadSpares(): void {
  for (const [name, tool] of tools) if (!spares.has(name)) spares.set(name, loadWasm(tool, MEGABYTES[name]));
}

async function runTool(name: ToolName, args: string[], disk: MemoryDisk, files: Files): Promise<void> {
  const module = tools.get(name) ?? (await compileWasm(fileIn(files, name)));
  tools.set(name, module);
  const loading = spares.get(name) ?? loadWasm(module);
  spares.delete(name);
  const tool = await loading;
  const decoder = new TextDecoder();
  let said = '';
  const status = await runWasm(tool, disk, { args, env: TOOL_ENVIRONMENT }, (_, data) => {
    said += typeof data === 'string' ? data : decoder.decode(data, { stream: true });
  });
  if (status === 0) return;
  throw new CompileError(explainImports(said).trim());
}

serveEngine({
  async compile(project, files) {
    // Only the main package is compiled, so a project cannot have packages of its own.
    const sources = Object.entries(project.files).filter(([path]) => /^[^/]+(?<!_test)\.go$/.test(path));
    const key = JSON.stringify(sources);
    if (latest?.key === key) return latest.made;
    if (tools.size === 0) loadScript(fileIn(files, 'wasm_exec.js'));
    await unpackArchives(files);
    const disk = new MemoryDisk();
    const encoder = new TextEncoder();
    for (const [name, bytes] of archives) disk.put(`/pkg/${name}.a`, bytes);
    const configuration = [...archives.keys()].map((name) => `packagefile ${name}=/pkg/${name}.a\n`);
    disk.put('importcfg', encoder.encode(configuration.join('')));
    for (const [path, source] of sources) disk.put(path, encoder.encode(source));
    try {
      await runTool('compile.wasm', [...COMPILE.split(' '), ...sources.map(([path]) => path)], disk, files);
      await runTool('link.wasm', LINK.split(' '), disk, files);
    } finally {
      setTimeout(loadSpares);
    }
    latest = { key, made: { 'main.wasm': new Blob([disk.read('main.wasm')]) } };
    return latest.made;
  },

  async boot(files) {
    loadScript(fileIn(files, 'wasm_exec.js'));
    // Go takes the local time zone from here. Recorded outputs are in UTC.
    Date.prototype.getTimezoneOffset = (): number => 0;
    const disk = new MemoryDisk();
    disk.put('/zoneinfo.zip', await bytesOf(fileIn(files, 'zoneinfo.zip')));
    return async ({ files: compiled, settings, print }) => {
      const env = { ZONEINFO: '/zoneinfo.zip', ...settings.env };
      const program = await loadWasm(await compileWasm(fileIn(compiled, 'main.wasm')));
      return runWasm(program, disk, { ...settings, env }, print);
    };
  },
});
