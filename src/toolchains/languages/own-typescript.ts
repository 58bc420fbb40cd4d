// A person's TypeScript is bundled, not type-checked: their tsconfig.json decides what is an error, and it is not ours
// to enforce. Its paths and their node_modules are honoured.
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BuildFailure, Plugin } from 'esbuild';
import { runnable } from '../run-program.ts';
import { type Compiler, type OpenOptions, type OwnProject, ToolchainError } from '../toolchain.ts';
import { findNode, installPackages, NOISE } from './typescript.ts';

/** What a CommonJS file expects. `require.main === module` is false, as it is for any file that is imported. */
const BANNER = `import { createRequire as phrasebookRequire } from 'node:module';
globalThis.require = phrasebookRequire(import.meta.url);
globalThis.module = {};`;

/** Has the project's files stand in for those on the disk. */
const overlay = (root: string, files: Record<string, string>): Plugin => ({
  name: 'overlay',
  setup(build) {
    const texts = new Map(Object.entries(files).map(([path, text]) => [resolve(root, path), text]));
    const filter = new RegExp(
      [...texts.keys()].map((path) => `^${path.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$`).join('|'),
    );
    build.onLoad({ filter }, ({ path }) => ({ contents: texts.get(path), loader: 'default' }));
  },
});

export async function openOwnTypeScript({ root }: OwnProject, options: OpenOptions): Promise<Compiler> {
  const own = { file: process.execPath, version: process.versions.node };
  const [esbuild, node] = await Promise.all([
    import('esbuild'),
    findNode({ ...options, install: false }).catch((error: unknown) =>
      error instanceof ToolchainError ? own : Promise.reject(error),
    ),
  ]);
  return {
    version: `on Node ${node.version}`,
    async build(folder, { files, main, libraries }) {
      const outfile = join(folder, '.bundle.mjs');
      const home = join(root, Object.keys(files).find((path) => path !== main) ?? main);
      try {
        await esbuild.build({
          stdin: { contents: files[main] ?? '', loader: 'ts', resolveDir: dirname(join(root, main)) },
          absWorkingDir: root,
          outfile,
          bundle: true,
          platform: 'node',
          format: 'esm',
          target: `node${node.version}`,
          sourcemap: 'inline',
          sourcesContent: false,
          banner: { js: BANNER },
          define: {
            'import.meta.main': 'false',
            'import.meta.url': JSON.stringify(pathToFileURL(home).href),
            'import.meta.dirname': JSON.stringify(dirname(home)),
            __dirname: JSON.stringify(dirname(home)),
          },
          nodePaths:
            libraries.length > 0 ? [join(await installPackages(libraries, node, options), 'node_modules')] : [],
          plugins: [overlay(root, files)],
          logLevel: 'silent',
        });
      } catch (error) {
        const { errors }: Partial<BuildFailure> = Object(error);
        if (!errors) throw error;
        const lines = errors.map(({ location, text }) =>
          location ? `${location.file}:${location.line}:${location.column + 1}: ${text}\n  ${location.lineText}` : text,
        );
        return { failure: { kind: 'compile', message: lines.join('\n') } };
      }
      return runnable({ file: node.file, args: ['--enable-source-maps', outfile] }, { noise: NOISE });
    },
    close: () => void esbuild.stop(),
  };
}
