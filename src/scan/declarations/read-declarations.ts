import type { Dependency, FileScan, Problem } from '../finding.ts';
import { readText, type Source } from '../input/source.ts';
import { UnscannableError } from '../limits.ts';
import type { Declaration } from './declaration.ts';
import { type Format, mayBeIncluded } from './file-names.ts';
import { readRequirementsFile } from './pip.ts';
import { readSetupCfg } from './setup-cfg.ts';
import { readToml } from './toml.ts';

export { readSetupPy } from './setup-py.ts';
export { readScriptMetadata } from './toml.ts';

export async function readDeclarations(format: Format, path: string, text: string): Promise<Declaration[]> {
  if (format === 'pip') return readRequirementsFile(text);
  if (format === 'setup.cfg') return readSetupCfg(text);
  if (format === 'toml') return readToml(text, /Pipfile$/i.test(path));
  return (await import('./conda.ts')).readConda(text);
}

function pathBeside(path: string, relative: string): string {
  const segments = path.split(/[\\/]/).slice(0, -1);
  for (const segment of relative.split(/[\\/]/)) {
    if (segment === '..' && /[^.]/.test(segments.at(-1) ?? '')) segments.pop();
    else if (segment !== '.') segments.push(segment);
  }
  return segments.join('/');
}

/** Follows the files that declarations name. A fault in one of those is reported at the line that led to it. */
export async function resolveDeclarations(
  declarations: Declaration[],
  origin: string,
  open: (path: string) => Source,
): Promise<Pick<FileScan, 'dependencies' | 'problems'>> {
  const dependencies: Dependency[] = [];
  const problems: Problem[] = [];
  const seen = new Set([origin]);

  async function follow(declaration: Declaration, path: string, line: number): Promise<void> {
    const report = (message: string): void => {
      const where = path === origin ? '' : `In ${path}, line ${declaration.line}: `;
      problems.push({ line, endLine: line, message: where + message });
    };
    if (declaration.kind === 'unread') return report(declaration.why);
    if (declaration.kind === 'library') return void dependencies.push({ name: declaration.name, declaredIn: path });
    const relative = declaration.path.replace(/^(["'])(.*)\1$/, '$2');
    if (relative.includes('://')) return report('Requirements at a URL are not fetched.');
    if (/^([\\/]|\w:)/.test(relative) || !mayBeIncluded(relative)) {
      return report(`${relative} was not read. Only a relative path to a .txt, .in, .pip or .lock file is followed.`);
    }
    const included = pathBeside(path, relative);
    if (seen.has(included)) return;
    if (declaration.kind === 'requirements') seen.add(included);
    try {
      const text = await readText(open(included));
      if (declaration.kind === 'constraints') return;
      for (const inner of readRequirementsFile(text)) await follow(inner, included, line);
    } catch (error) {
      if (!(error instanceof UnscannableError)) throw error;
      report(`${relative} was not read. ${error.message}`);
    }
  }

  for (const declaration of declarations) await follow(declaration, origin, declaration.line);
  return { dependencies, problems };
}
