import type { LanguageId } from '../catalog/languages.ts';
import type { Declaration } from './declarations/declaration.ts';
import { formatOf } from './declarations/file-names.ts';
import type { FileScan } from './finding.ts';
import { isNotebook, readNotebook } from './input/notebook.ts';
import { refuseOtherLanguage } from './input/other-language.ts';
import { sectionsOf } from './input/sections.ts';
import { readText, type Source } from './input/source.ts';
import { limits, refuseOversized, UnscannableError } from './limits.ts';
import type { PythonParser } from './python/parser.ts';
import { ruleSet } from './rules/rule-set.ts';
import { type Knowledge, scanCode } from './scan-code.ts';
import type { ScanData } from './scan-data.ts';

/** Never rejects because of what is in a file: that becomes the file's `error`. */
export type Scanner = (source: Source) => Promise<FileScan>;

const emptyScan = (path: string): FileScan => ({
  path,
  lines: [],
  findings: [],
  problems: [],
  dependencies: [],
  checkable: [],
});

export const noFile = (path: string): Source => ({
  path,
  read: () => Promise.reject(new UnscannableError('It is not among the files given.')),
});

/** Most files declare nothing, and the parsers of declarations are slow to load. */
const loadReaders = (): Promise<typeof import('./declarations/read-declarations.ts')> =>
  import('./declarations/read-declarations.ts');

/** `open` gives the files that a scanned one names, as `-r base.txt` does. */
export function createScanner(data: ScanData, target: LanguageId, parser: PythonParser, open = noFile): Scanner {
  const libraries = new Set(data.libraries.flatMap((row) => row.imports));
  const knowledge: Knowledge = {
    parser,
    target,
    index: ruleSet(data, target, parser),
    isLibrary: (name) => libraries.has(name.split('.', 1)[0] ?? name),
  };

  async function withDeclared(file: FileScan, declarations: Declaration[]): Promise<FileScan> {
    if (declarations.length === 0) return file;
    const { problems, dependencies } = await (await loadReaders()).resolveDeclarations(declarations, file.path, open);
    return {
      ...file,
      problems: [...file.problems, ...problems],
      dependencies: [...file.dependencies, ...dependencies],
    };
  }

  async function scanPython(path: string, lines: string[], pieces: string[]): Promise<FileScan> {
    const size = pieces.reduce((sum, piece) => sum + piece.length, 0);
    refuseOversized(size, limits.sourceBytes);
    const file = { ...emptyScan(path), lines };
    const declarations = pieces[0]?.includes('# /// script') ? (await loadReaders()).readScriptMetadata(lines) : [];
    const setupReader = /(^|[\\/])setup\.py$/.test(path) ? await loadReaders() : undefined;
    const isWhole = size <= limits.wholeFileBytes || pieces.length > 1;
    for (const section of isWhole ? [{ pieces, repeated: 0, shift: 0 }] : sectionsOf(pieces[0]?.split('\n') ?? [])) {
      const { nodes, lineOf } = scanCode(section, file, knowledge);
      for (const declaration of setupReader?.readSetupPy(nodes, lineOf) ?? []) declarations.push(declaration);
    }
    return withDeclared(file, declarations);
  }

  return async (source) => {
    const { path } = source;
    const empty = emptyScan(path);
    try {
      const text = await readText(source);
      const format = formatOf(path);
      if (format) return await withDeclared(empty, await (await loadReaders()).readDeclarations(format, path, text));
      refuseOtherLanguage(path, text);
      if (!isNotebook(path, text)) return await scanPython(path, text.replace(/\n$/, '').split('\n'), [text]);
      const { lines, cells, origins } = readNotebook(text);
      return { ...(await scanPython(path, lines, cells)), origins };
    } catch (error) {
      if (error instanceof UnscannableError) return { ...empty, error: error.message };
      // A browser's worker has a small stack, which may run out before the limit on nesting is reached.
      if (error instanceof RangeError) return { ...empty, error: 'It is nested too deeply to scan.' };
      throw error;
    }
  };
}
