import { transform } from 'sucrase';
import type { Project } from '../../../running/runner.ts';
import { CompileError } from '../serve-engine.ts';

type Require = (name: string) => unknown;
type Module = (require: Require, exports: object) => unknown;

export const withoutTypes = (source: string): string =>
  transform(source, { transforms: ['typescript', 'imports'], disableESTransforms: true }).code;

/** Only the main file may use `await` at its top level, since the others are loaded by a plain call. */
function compile(path: string, source: string, isMain: boolean): Module {
  try {
    // The wrapper opens on the program's first line, so that line numbers stay true.
    const script = `(${isMain ? 'async' : ''} (require, exports) => {${withoutTypes(source)}\n})\n//# sourceURL=${path}`;
    // oxlint-disable-next-line no-eval -- running the person's code is this worker's purpose
    return (0, eval)(script);
  } catch (error) {
    const { loc, message }: { loc?: { line: number }; message: string } = Object(error);
    throw new CompileError(`${path}${loc ? `:${loc.line}` : ''}: SyntaxError: ${message}`);
  }
}

/** Compiles every file, and gives the function that starts the program. It takes the `require` of Node's modules. */
export function compileProject({ files, main }: Project): (requireNode: Require) => Promise<unknown> {
  const sources = Object.entries(files).filter(([path]) => path.endsWith('.ts'));
  const modules = new Map(sources.map(([path, source]) => [path, compile(path, source, path === main)]));
  const loaded = new Map<string, object>();

  function find(name: string, from: string): string {
    const stem = decodeURI(new URL(name, `file:///${from}`).pathname.slice(1)).replace(/\.[jt]s$/, '');
    const path = [`${stem}.ts`, `${stem}/index.ts`].find((candidate) => modules.has(candidate));
    if (path === undefined) throw new Error(`Cannot find module '${name}'`);
    return path;
  }

  function start(path: string, requireNode: Require): unknown {
    const exports = {};
    loaded.set(path, exports);
    return modules.get(path)?.((name) => {
      if (!name.startsWith('.')) return requireNode(name);
      const other = find(name, path);
      if (!loaded.has(other)) start(other, requireNode);
      return loaded.get(other);
    }, exports);
  }

  return (requireNode) => Promise.resolve(start(main, requireNode));
}
