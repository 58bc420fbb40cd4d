import { sourcesOf } from '../python/follow-values.ts';
import { part, type Syntax } from '../python/syntax.ts';
import { type Declaration, unread } from './declaration.ts';
import { mayBeIncluded } from './file-names.ts';
import { readRequirement } from './pip.ts';

const listingKeys = /^(install_requires|extras_require|tests_require)$/;
const DEEPEST = 8;

/** Reads what `setup()` is given, from the syntax alone: the file is never run. */
export function readSetupPy(nodes: readonly Syntax[], lineOf: (node: Syntax) => number): Declaration[] {
  const fileNames = nodes.filter(({ kind, text }) => kind === 'string' && mayBeIncluded(text) && /req|dep/i.test(text));
  const seen = new Set<Syntax>();

  function readValue(value: Syntax, depth: number): Declaration[] {
    if (seen.has(value)) return [];
    seen.add(value);
    const line = lineOf(value);
    if (value.kind === 'string') return value.text.split(/\n|\\n/).flatMap((text) => readRequirement(text, line));
    const holdsMore = /^(list|tuple|set|dict|spread|pair)$/.test(value.kind) || value.text === '+';
    if (holdsMore && depth < DEEPEST) {
      return value.parts.slice(value.kind === 'pair' ? 1 : 0).flatMap((inner) => read(inner, depth + 1));
    }
    // What is computed is nearly always read from a file that the script names.
    if (fileNames.length > 0) return fileNames.map(({ text }) => ({ kind: 'requirements', path: text, line }));
    return [unread(line, 'These requirements are computed, and setup.py is never run.')];
  }
  const read = (node: Syntax, depth: number): Declaration[] =>
    sourcesOf(node).flatMap((value) => readValue(value, depth));

  return nodes
    .filter((node) => (node.kind === 'keyword' || node.kind === 'pair') && listingKeys.test(part(node, 0).text))
    .flatMap((node) => read(part(node, 1), 0));
}
