import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { MANIFEST_PATH, type Manifest, type RuntimeEntry, type RuntimeFile, sizeOf } from '../runtimes/manifest.ts';
import { digestOf } from '../toolchains/digest.ts';
import { toolchainsFolder } from '../toolchains/folders.ts';
import { installOnce } from '../toolchains/install/install-once.ts';
import { findGo } from '../toolchains/languages/go.ts';
import { runTool } from '../toolchains/process.ts';
import { withScratch } from '../toolchains/scratch.ts';
import { ToolchainError } from '../toolchains/toolchain.ts';
import { goPackageGroups } from './go-packages.ts';
import { timeZonesOf } from './go-time-zones.ts';
import { copyPacked, packFile, replaceFile } from './pack-file.ts';

type Log = (message: string) => void;
type GoBuild = Pick<RuntimeEntry, 'engine' | 'files'>;

// Without the compiler's profile, the tools and the archives share their standard packages, which are compiled once.
const BUILD_FLAGS = ['-trimpath', '-pgo=off'];
const INSTALLATION = `go-wasm/${digestOf('1.26', goPackageGroups, BUILD_FLAGS)}`;
const INDEX = 'index.json';

export const isGoBuilt = (): boolean => existsSync(join(toolchainsFolder, INSTALLATION, INDEX));

/** One line of JSON with each package's name and length, and then their archives. */
async function joinArchives(paths: Map<string, string>): Promise<Buffer> {
  const archives = await Promise.all([...paths].map(async ([name, path]) => ({ name, bytes: await readFile(path) })));
  const index = JSON.stringify(archives.map(({ name, bytes }) => [name, bytes.length]));
  return Buffer.concat([Buffer.from(`${index}\n`), ...archives.map(({ bytes }) => bytes)]);
}

/** Builds Go's own compiler, linker and standard packages for WebAssembly. */
async function build(folder: string, scratch: string, log: Log): Promise<void> {
  const { file, version } = await findGo({ log });
  log(`Building Go ${version} for the browser. This takes a few minutes, once.`);
  const env = { ...process.env, GOOS: 'js', GOARCH: 'wasm', GOTOOLCHAIN: 'local', GOWORK: 'off', GOFLAGS: '' };
  const go = async (...args: string[]): Promise<string> => {
    const { status, stdout, stderr, stopped } = await runTool({ file, args, cwd: scratch, env });
    if (status !== 0) throw new ToolchainError(`\`go ${args[0]}\` failed for WebAssembly: ${stopped ?? stderr}`);
    return stdout.trim();
  };
  const root = await go('env', 'GOROOT');
  await go('build', ...BUILD_FLAGS, '-ldflags=-s -w', '-o', './', 'cmd/compile', 'cmd/link');

  const files: RuntimeFile[] = [];
  for (const [name, path] of Object.entries({
    'compile.wasm': join(scratch, 'compile'),
    'link.wasm': join(scratch, 'link'),
    'wasm_exec.js': join(root, 'lib/wasm/wasm_exec.js'),
  })) {
    files.push(await packFile('go', name, await readFile(path), folder));
  }
  files.push(await packFile('go', 'zoneinfo.zip', await timeZonesOf(file, root), folder));
  let first: Map<string, string> | undefined;
  for (const [group, packages] of Object.entries(goPackageGroups)) {
    const format = '{{if .Export}}{{.ImportPath}}\t{{.Export}}{{end}}';
    const listed = await go('list', ...BUILD_FLAGS, '-export', '-deps', '-f', format, ...packages);
    const paths = new Map(
      [...listed.matchAll(/^(.+)\t(.+)$/gm)].flatMap(([, name = '', path = '']) =>
        first?.has(name) ? [] : [[name, path] as const],
      ),
    );
    const imports = first && [...paths.keys()].filter((name) => !/\b(internal|vendor)\b/.test(name));
    files.push({ ...(await packFile('go', `${group}.packages`, await joinArchives(paths), folder)), imports });
    first ??= paths;
  }
  await replaceFile(join(folder, INDEX), JSON.stringify({ engine: `Go ${version}`, files } satisfies GoBuild));
}

/** Completes a site whose Go runtime is missing, building it first unless that was done before. */
export async function addGoRuntime(outFolder: string, log: Log): Promise<void> {
  const manifestFile = join(outFolder, MANIFEST_PATH);
  const change = async (update: (entry: RuntimeEntry) => RuntimeEntry): Promise<void> => {
    const manifest: Manifest = JSON.parse(await readFile(manifestFile, 'utf8'));
    if (manifest.runtimes.go.missing === undefined) return;
    manifest.runtimes.go = update(manifest.runtimes.go);
    await replaceFile(manifestFile, JSON.stringify(manifest));
  };
  try {
    const folder = await installOnce(INSTALLATION, (target) => withScratch((scratch) => build(target, scratch, log)));
    const built: GoBuild = JSON.parse(await readFile(join(folder, INDEX), 'utf8'));
    await copyPacked(built.files, outFolder, folder);
    await change((entry) => {
      const files = [...entry.files, ...built.files];
      return { engine: built.engine, size: sizeOf(files), files };
    });
  } catch (error) {
    if (!(error instanceof ToolchainError)) throw error;
    log(`The playground will not run Go in the browser. ${error.message}`);
    await change((entry) => ({
      ...entry,
      missing: 'This site was built without Go 1.26, which its Go runtime needs.',
    }));
  }
}

export async function lacksGoRuntime(outFolder: string): Promise<boolean> {
  const text = await readFile(join(outFolder, MANIFEST_PATH), 'utf8').catch(() => undefined);
  const manifest: Manifest | undefined = text === undefined ? undefined : JSON.parse(text);
  return manifest?.runtimes.go.missing !== undefined;
}
