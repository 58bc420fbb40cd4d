// IPython's own syntax is blanked and nothing moves, so every line and column stays where the person sees it.
import { indentOf, maskLines } from './mask.ts';

const cellMagic = /^\s*%%/;
const holdsPython = /^\s*%%(time|capture|prun|debug|python|(writefile|file)\s.*\.py[iw]?["']?\s*$)/;

/** Magics that people type without their `%`. `ls -la` is also Python, but no use as a statement. */
const bareMagic =
  /^(pip3?|conda|mamba|uv|cd|ls|ll|pwd|cat|cp|mv|rm|rmdir|mkdir|env|run|load|load_ext|autoreload|matplotlib|history|whos?)(\s*$| +(?!(and|or|if|in|is|not|for)\b)(--?\w|[\w~$§]|[./]\S|\.\s*$))/;

/** A line of IPython as Python, or undefined if it is not a magic. */
export function withoutMagic(line: string): string | undefined {
  const timed = /^(\s*)%(?:time|timeit|prun)(?: +-\w+(?: +\d+)?)* +(?=\S)/.exec(line);
  // The statement moves right, so something must hold its place in the block.
  if (timed) return `${timed[1]}_;`.padEnd(timed[0].length) + line.slice(timed[0].length);
  const magic = /^(?:%{1,2}[a-zA-Z]|![^=]|\?{1,2}\w|[\w.]+\?{1,2}\s*$|[\w, ]+=\s*[!%][\w./])/;
  return magic.test(line.trimStart()) ? `${indentOf(line)}_` : undefined;
}

/** Blanks a cell in another language, and gives a bare magic the mark by which `withoutMagic` knows it. */
export function pythonOfCell(lines: string[]): string[] {
  const first = lines.find((line) => line.trim()) ?? '';
  if (cellMagic.test(first) && !holdsPython.test(first)) return lines.map(() => '');
  const masks = maskLines(lines.join('\n'));
  return lines.map((line, index) => (bareMagic.test(masks[index] ?? '') ? `%${line}` : line));
}
