import type { LanguageId } from '../catalog/languages.ts';
import type { Declaration } from './declarations/declaration.ts';
import { formatOf } from './declarations/file-names.ts';
import { findUses } from './find-uses.ts';
import type { Dependency, FileScan, Finding } from './finding.ts';
import { lineFinder } from './input/line-finder.ts';
import { isNotebook, readNotebook } from './input/notebook.ts';
import { refuseOtherLanguage } from './input/other-language.ts';
import { readPython } from './input/read-python.ts';
import { readText, type Source } from './input/source.ts';
import { limits, refuseOversized, UnscannableError } from './limits.ts';
import type { PythonParser } from './python/parser.ts';
import { bindNames } from './python/scopes.ts';
import { extentEnd, signOf } from './python/spans.ts';
import { part, type Syntax } from './python/syntax.ts';
import { ruleSet } from './rules/rule-set.ts';
import type { ScanData } from './scan-data.ts';

/** Never rejects because of what is in a file: that becomes the file's `error`. */
export type Scanner = (source: Source) => Promise<FileScan>;

function importedBy(node: Syntax): string[] {
  if (node.kind === 'import') return node.parts.map((alias) => part(alias, 0).text);
  const module = part(node, 0).text;
  if (module.startsWith('.')) return [];
  return part(node, 1).parts.map((alias) => `${module}.${part(alias, 0).text}`);
}

export const noFile = (path: string): Source => ({
  path,
  read: () => Promise.reject(new UnscannableError('It is not among the files given.')),
});

/** Most files declare nothing, and the parsers of declarations are slow to load. */
const loadReaders = (): Promise<typeof import('./declarations/read-declarations.ts')> =>
  import('./declarations/read-declarations.ts');

/** `open` gives the files that a scanned one names, as `-r base.txt` does. */
export function createScanner(data: ScanData, target: LanguageId, parser: PythonParser, open = noFile): Scanner {
  const rules = ruleSet(data.cards, target, parser);
  const libraries = new Set(data.libraries.flatMap((row) => row.imports));
  const isLibrary = (name: string): boolean => libraries.has(name.split('.', 1)[0] ?? name);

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
    const { source, root, problems, lost } = readPython(pieces, parser);
    const nodes = bindNames(root);
    const lineAt = lineFinder(source);
    const findings: Finding[] = [];
    for (const { node, construct, card, trap } of findUses(nodes, source, rules, isLibrary)) {
      const { line, column } = lineAt(node.start);
      if (lost.has(line)) continue;
      const last = lineAt(extentEnd(node, source));
      const sign = signOf(node, source);
      const at = lineAt(sign.start);
      const mark = { line: at.line, column: at.column, length: sign.end - sign.start };
      findings.push({ line, column, endLine: last.line, endColumn: last.column, construct, card, trap, mark });
    }
    const dependencies = nodes
      .filter(({ kind }) => kind === 'import' || kind === 'import-from')
      .flatMap((node) => importedBy(node).map((name): Dependency => ({ name })));
    const isSetup = /(^|[\\/])setup\.py$/.test(path);
    const hasMetadata = pieces[0]?.includes('# /// script');
    return withDeclared({ path, lines, findings, problems, dependencies }, [
      ...(isSetup ? (await loadReaders()).readSetupPy(nodes, (node) => lineAt(node.start).line) : []),
      ...(hasMetadata ? (await loadReaders()).readScriptMetadata(lines) : []),
    ]);
  }

  return async (source) => {
    const { path } = source;
    const empty: FileScan = { path, lines: [], findings: [], problems: [], dependencies: [] };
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
