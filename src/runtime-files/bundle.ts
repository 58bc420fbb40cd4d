import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { projectFolder } from '../toolchains/folders.ts';

/** Vite's `?raw` imports, which the type checker already knows. */
const rawImports: Plugin = {
  name: 'raw',
  setup(bundler) {
    bundler.onLoad({ filter: /\.(py|rb|clj)$/ }, async ({ path }) => ({
      contents: await readFile(path, 'utf8'),
      loader: 'text',
    }));
  },
};

/** One classic script, which is all that a worker in the sandbox can load. */
export async function bundleScript(entry: string, globalName?: string): Promise<Uint8Array> {
  const { outputFiles } = await build({
    entryPoints: [join(projectFolder, entry)],
    bundle: true,
    format: 'iife',
    globalName,
    target: 'es2022',
    minify: true,
    keepNames: true,
    write: false,
    plugins: [rawImports],
    logLevel: 'error',
  });
  return Buffer.concat(outputFiles.map((file) => file.contents));
}
