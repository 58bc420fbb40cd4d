import { parse, YAMLError } from 'yaml';
import { UnscannableError } from '../limits.ts';
import { type Declaration, lineLocator, unread, valuesAt } from './declaration.ts';
import { readRequirement } from './pip.ts';

function parseYaml(text: string): unknown {
  try {
    return parse(text, { logLevel: 'error', uniqueKeys: false });
  } catch (error) {
    const line = error instanceof YAMLError ? error.linePos?.[0].line : undefined;
    throw new UnscannableError(`It is not valid YAML${line ? ` at line ${line}` : ''}.`);
  }
}

/** Reads a conda environment: specs such as `conda-forge::numpy=1.26`, and a list for pip. */
export function readConda(text: string): Declaration[] {
  const root = parseYaml(text);
  const lineOf = lineLocator(text);
  const textsAt = (path: string): string[] => valuesAt(root, path).filter((value) => typeof value === 'string');
  const specs = textsAt('dependencies.*').flatMap((spec): Declaration[] => {
    const name = /^(?:\S+::)?(\w[\w.-]*)(?:$|[\s=<>!~[])/.exec(spec)?.[1];
    if (!name) return [unread(lineOf(spec), 'This is not the name of a conda package.')];
    return name === 'python' || name === 'pip' ? [] : [{ kind: 'library', name, line: lineOf(name) }];
  });
  return [...specs, ...textsAt('dependencies.*.pip.*').flatMap((line) => readRequirement(line, lineOf(line)))];
}
