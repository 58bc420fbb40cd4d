import { parse, TomlError } from 'smol-toml';
import { UnscannableError } from '../limits.ts';
import { type Declaration, isTable, lineLocator, unread, valuesAt } from './declaration.ts';
import { readRequirement } from './pip.ts';

const requirementLists = [
  'dependencies',
  'project.dependencies',
  'project.optional-dependencies.*',
  'dependency-groups.*',
  'tool.uv.dev-dependencies',
  'tool.pdm.dev-dependencies.*',
  'tool.hatch.envs.*.dependencies',
  'tool.flit.metadata.requires',
];
const tablesByName = [
  'tool.poetry.dependencies',
  'tool.poetry.dev-dependencies',
  'tool.poetry.group.*.dependencies',
  'tool.pixi.dependencies',
  'tool.pixi.pypi-dependencies',
];
const fileLists = [
  'tool.setuptools.dynamic.dependencies.file',
  'tool.setuptools.dynamic.optional-dependencies.*.file',
  'tool.hatch.metadata.hooks.requirements_txt.files',
];
/** Every other table of a Pipfile is a category of packages. */
const pipfileSettings = /^(source|requires|scripts|pipenv)$/;

function parseToml(text: string): Record<string, unknown> {
  try {
    return parse(text);
  } catch (error) {
    throw new UnscannableError(`It is not valid TOML${error instanceof TomlError ? ` at line ${error.line}` : ''}.`);
  }
}

/** Reads `pyproject.toml`, a `Pipfile`, or the metadata of a script. */
export function readToml(text: string, isPipfile: boolean): Declaration[] {
  const root = parseToml(text);
  const lineOf = lineLocator(text);
  const textsAt = (paths: string[]): string[] =>
    paths.flatMap((path) => valuesAt(root, path).flat()).filter((value) => typeof value === 'string');
  const tables = isPipfile
    ? Object.entries(root).flatMap(([name, table]) => (pipfileSettings.test(name) ? [] : [table]))
    : tablesByName.flatMap((path) => valuesAt(root, path));
  const names = tables.filter(isTable).flatMap((table) => Object.keys(table).filter((name) => name !== 'python'));
  const files = textsAt(fileLists);
  const isComputed = textsAt(['project.dynamic']).includes('dependencies') && files.length + names.length === 0;
  return [
    ...textsAt(requirementLists).flatMap((requirement) => readRequirement(requirement, lineOf(requirement))),
    ...names.map((name): Declaration => ({ kind: 'library', name, line: lineOf(name) })),
    ...files.map((path): Declaration => ({ kind: 'requirements', path, line: lineOf(path) })),
    ...(isComputed
      ? [unread(lineOf('dynamic'), 'The dependencies are dynamic, and this file does not list them.')]
      : []),
  ];
}

/** The TOML in the comments from `# /// script` to `# ///`. */
export function readScriptMetadata(lines: string[]): Declaration[] {
  const start = lines.findIndex((line) => line.trimEnd() === '# /// script');
  if (start < 0) return [];
  let end = start + 1;
  while (lines[end]?.startsWith('#') && lines[end]?.trimEnd() !== '# ///') end++;
  if (lines[end]?.trimEnd() !== '# ///') return [unread(start + 1, 'The script\'s metadata has no closing "# ///".')];
  const toml = lines.slice(0, end).map((line, index) => (index > start ? line.slice(1) : ''));
  try {
    return readToml(toml.join('\n'), false);
  } catch {
    return [unread(start + 1, "The script's metadata is not valid TOML.")];
  }
}
