import { readdir, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createParser, type PythonParser } from '../scan/python/parser.ts';
import { siteFolder } from '../toolchains/folders.ts';

/**
 * The grammar's npm package is a development dependency, because it has a native install step. An installed command
 * has only the site's copy, whose name holds a hash.
 */
async function grammarPath(): Promise<string> {
  try {
    return createRequire(import.meta.url).resolve('tree-sitter-python/tree-sitter-python.wasm');
  } catch (error) {
    const assets = join(siteFolder, 'assets');
    const copy = (await readdir(assets)).find((name) => /^tree-sitter-python.*\.wasm$/.test(name));
    if (!copy) throw error;
    return join(assets, copy);
  }
}

export async function loadParser(): Promise<PythonParser> {
  return createParser({ grammar: await readFile(await grammarPath()) });
}
