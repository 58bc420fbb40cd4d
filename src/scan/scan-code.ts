import { findUses, type Rules } from './find-uses.ts';
import type { FileScan, Finding } from './finding.ts';
import { lineFinder } from './input/line-finder.ts';
import { readPython } from './input/read-python.ts';
import type { Section } from './input/sections.ts';
import { checkableFunctions } from './python/checkable.ts';
import type { PythonParser } from './python/parser.ts';
import { bindNames } from './python/scopes.ts';
import { extentEnd, signOf } from './python/spans.ts';
import { part, type Syntax } from './python/syntax.ts';

/** What stays the same from file to file. */
export interface Knowledge extends Rules {
  parser: PythonParser;
}

export interface ScannedCode {
  nodes: Syntax[];
  lineOf: (node: Syntax) => number;
}

function importedBy(node: Syntax): string[] {
  if (node.kind === 'import') return node.parts.map((alias) => part(alias, 0).text);
  const module = part(node, 0).text;
  if (module.startsWith('.')) return [];
  return part(node, 1).parts.map((alias) => `${module}.${part(alias, 0).text}`);
}

/** Adds what a section of Python holds to its file's scan. */
export function scanCode({ pieces, repeated, shift }: Section, file: FileScan, knowledge: Knowledge): ScannedCode {
  const { source, root, problems, lost } = readPython(pieces, knowledge.parser);
  const nodes = bindNames(root);
  const lineAt = lineFinder(source);
  const lineOf = (node: Syntax): number => lineAt(node.start).line + shift;
  // Each name is kept once, and not once for every finding.
  const constructs = new Map<string, string>();

  for (const { node, construct, card, trap, risk, phrase } of findUses(nodes, source, knowledge)) {
    const { line, column } = lineAt(node.start);
    if (line <= repeated || lost.has(line)) continue;
    const last = lineAt(extentEnd(node, source));
    const sign = signOf(node, source);
    const mark = lineAt(sign.start);
    if (!constructs.has(construct)) constructs.set(construct, construct);
    const finding: Finding = {
      line: line + shift,
      column,
      endLine: last.line + shift,
      endColumn: last.column,
      construct: constructs.get(construct) ?? construct,
      card,
      trap,
      risk,
      phrase,
      signLine: mark.line + shift,
      signColumn: mark.column,
      signLength: sign.end - sign.start,
    };
    file.findings.push(finding);
  }
  for (const { line, endLine, message } of problems) {
    if (line > repeated) file.problems.push({ line: line + shift, endLine: endLine + shift, message });
  }
  for (const node of nodes) {
    if (node.kind !== 'import' && node.kind !== 'import-from') continue;
    for (const name of importedBy(node)) file.dependencies.push({ name });
  }
  for (const found of checkableFunctions(root)) file.checkable.push(found);
  return { nodes, lineOf };
}
