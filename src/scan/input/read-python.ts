import type { Problem } from '../finding.ts';
import { limits } from '../limits.ts';
import type { Flaw } from '../python/lower.ts';
import type { Parsed, PythonParser } from '../python/parser.ts';
import type { Syntax } from '../python/syntax.ts';
import { lineFinder } from './line-finder.ts';
import { repair } from './repair.ts';
import { unwrap } from './unwrap.ts';

export interface Program {
  /** The text that `root` was parsed from. Its code is on the same lines and columns as in the original. */
  source: string;
  root: Syntax;
  problems: Problem[];
  lost: ReadonlySet<number>;
}

const oddSpaces = /[\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]/g;

/** The grammar takes quadratic time over a run of comments. A line that may end a string, or hold a field, stays. */
const commentLines = /(?<![^\n])[ \t]*#(?![^\n]*(?:"""|'''|[{}]))[^\n]*(?<!\\)(?=\n)/g;

function messageOf({ kind, detail }: Flaw): string {
  if (kind === 'python2') return `Python 2 code: ${detail}. It was scanned as Python 3.`;
  if (kind === 'indentation') return `Wrong indentation: ${detail}.`;
  if (kind === 'nesting') return `Code nested more than ${limits.nesting} deep, which is the limit, was skipped.`;
  return 'Syntax error: findings near here may be missing.';
}

function programOf(source: string, parsed: Parsed, known: Problem[] = [], lost = new Set<number>()): Program {
  const lineAt = lineFinder(source);
  const flaws = parsed.flaws.map((flaw): Problem => {
    const { line } = lineAt(flaw.start);
    return { line, endLine: line, message: messageOf(flaw) };
  });
  const distinct = new Map([...known, ...flaws].map((problem) => [`${problem.line} ${problem.message}`, problem]));
  return { source, root: parsed.root, lost, problems: [...distinct.values()].sort((a, b) => a.line - b.line) };
}

/** Word processors and blogs curl the quotes of code. Within a straight string, curly ones are just text. */
function straightened(line: string): string {
  return /["']/.test(line) ? line : line.replace(/[“”]/g, '"').replace(/[‘’]/g, "'");
}

const plainOf = (text: string): string => `${text}\n`.replace(oddSpaces, ' ').replace(commentLines, '');

function parseWhole(plain: string, parser: PythonParser): Parsed | undefined {
  const whole = parser.parse(plain);
  // The grammar takes a Markdown fence for Python 2's backticks.
  return whole?.flaws.some((flaw) => flaw.detail === 'backticks') ? undefined : whole;
}

/** Mends each piece alone, so that a mistake in one cannot hide the next, and parses them as one program. */
function readPieces(pieces: string[], parser: PythonParser): Program {
  const [mended, problems, lost]: [string[], Problem[], Set<number>] = [[], [], new Set()];
  let shift = 0;
  let wasWrapped = false;
  for (const piece of pieces) {
    const isSound = pieces.length > 1 && parseWhole(piece, parser) !== undefined;
    const lines = isSound ? piece.split('\n') : unwrap(piece);
    wasWrapped ||= lines.join('\n') !== piece;
    const repaired = isSound ? { lines, problems: [], lost: [] } : repair(lines.map(straightened), parser);
    for (const { line, endLine, message } of repaired.problems) {
      problems.push({ line: line + shift, endLine: endLine + shift, message });
    }
    for (const line of repaired.lost) lost.add(line + shift);
    mended.push(`${repaired.lines.slice(0, -1).join('\n')}\n`);
    shift += lines.length - 1;
  }
  const source = mended.join('');
  const { root, flaws } = parser.parseLoosely(source);
  // Prompts and fences shift code sideways, and a stand-in for a broken line may open a block that it should not.
  const trustsIndents = !wasWrapped && problems.length === 0;
  const trusted = flaws.filter(({ kind }) => trustsIndents || kind !== 'indentation');
  return programOf(source, { root, flaws: trusted }, problems, lost);
}

/**
 * Reads text that should be Python, as it really comes: wrapped in prose or prompts, or with mistakes in it. A file is
 * one piece, and a notebook has one for each cell.
 */
export function readPython(pieces: string[], parser: PythonParser): Program {
  const plain = pieces.map(plainOf);
  const [only = ''] = plain;
  const whole = plain.length <= 1 ? parseWhole(only, parser) : undefined;
  return whole ? programOf(only, whole) : readPieces(plain, parser);
}
