import type { Problem } from '../finding.ts';
import { limits, UnscannableError } from '../limits.ts';
import type { PythonParser } from '../python/parser.ts';
import { blockKeyword, makeStandalone } from '../python/standalone.ts';
import { withoutMagic } from './ipython.ts';
import { closers, indentOf, maskLines, neverInBrackets } from './mask.ts';

export interface Repaired {
  lines: string[];
  problems: Problem[];
  /** Lines, counted from 1, that hold a stand-in for what was there. */
  lost: Set<number>;
}

const follows: Record<string, RegExp> = {
  elif: /^(if|elif)$/,
  else: /^(if|elif|for|while|except)$/,
  except: /^(try|except)$/,
  finally: /^(try|except|else)$/,
};

/** For each line, the last line that its brackets reach. One that is never closed reaches no further. */
function bracketReach(masks: string[]): number[] {
  const reach = masks.map((_, index) => index);
  let open: number[] = [];
  masks.forEach((mask, index) => {
    if (neverInBrackets.test(mask)) open = [];
    for (const [bracket] of mask.matchAll(/[()[\]{}]/g)) {
      if (bracket in closers) open.push(index);
      else reach[open.pop() ?? index] = index;
    }
  });
  return reach;
}

/** The line with its string, brackets and header finished, and what was missing. */
function completed(line: string, mask: string): { code: string; cause: string | undefined } {
  const quote = /"""|'''|["']/.exec(mask)?.[0] ?? '';
  const open: string[] = [];
  for (const [bracket] of mask.matchAll(/[()[\]{}]/g)) {
    if (bracket in closers) open.push(bracket);
    else open.pop();
  }
  const isHeader = blockKeyword.test(mask.trimStart());
  const bare = line.slice(0, mask.trimEnd().length);
  const brackets = open.map((bracket) => closers[bracket]).reverse();
  const code = `${isHeader ? bare.replace(/:$/, '') : bare}${quote}${brackets.join('')}${isHeader ? ':' : ''}`;
  if (quote) return { code, cause: `a string is never closed${quote.length > 1 ? ` by ${quote}` : ''}` };
  if (open.length > 0) return { code, cause: `"${open[0]}" is never closed` };
  return { code, cause: isHeader && !mask.includes(':') ? 'a colon is missing' : undefined };
}

/**
 * Tries each statement alone, and mends or blanks those that do not parse. tree-sitter's own recovery can lose, or
 * misread, everything after an unclosed bracket.
 */
export function repair(original: string[], parser: PythonParser): Repaired {
  const lines = [...original];
  const masks = maskLines(lines.join('\n'));
  const reach = bracketReach(masks);
  const result: Repaired = { lines, problems: [], lost: new Set() };
  const keywordAtIndent = new Map<number, string>();
  let broken = 0;

  const parses = (code: string): boolean => parser.accepts(`${makeStandalone(code.trim(), 'pass')}\n`);

  function report(index: number, message: string): void {
    if (++broken > limits.brokenStatements) {
      throw new UnscannableError(`It does not look like Python: over ${limits.brokenStatements} lines do not parse.`);
    }
    const last = result.problems.at(-1);
    if (last?.message === message && last.endLine === index) last.endLine++;
    else result.problems.push({ line: index + 1, endLine: index + 1, message });
  }

  function standIn(index: number, message: string): void {
    const [line = '', mask = ''] = [lines[index], masks[index]];
    const opensBlock = mask.trimEnd().endsWith(':') || blockKeyword.test(mask.trimStart());
    lines[index] = indentOf(line) + (opensBlock ? 'if _:' : '_');
    result.lost.add(index + 1);
    report(index, message);
  }

  /** Leaves the statement that starts at `index` parsing, and returns its last line. */
  function mend(index: number): number {
    const [line = '', mask = ''] = [lines[index], masks[index]];
    const plain = withoutMagic(line);
    if (plain !== undefined) {
      let last = index;
      while (original[last]?.endsWith('\\') && last + 1 < lines.length) lines[++last] = '';
      lines[index] = last === index && parses(plain) ? plain : `${indentOf(line)}_`;
      return last;
    }
    let end = index;
    for (let at = index; at <= end; at++) {
      end = Math.max(end, reach[at] ?? at, masks[at]?.endsWith('\\') ? Math.min(at + 1, lines.length - 1) : at);
    }
    const lastLine = lines[end]?.slice(0, masks[end]?.trimEnd().length) ?? '';
    if (parses([...lines.slice(index, end), lastLine].join('\n'))) return end;
    const { code, cause } = completed(line, mask);
    if (cause && parses(code)) {
      lines[index] = code;
      report(index, `Syntax error: ${end > index ? 'the statement that starts here does not parse' : cause}.`);
    } else standIn(index, 'Syntax error, or syntax that the parser does not know: this was skipped.');
    // The rest of a string that began on this line is not code either.
    let last = index;
    while (masks[last]?.endsWith('\\') && last < end) lines[++last] = '';
    return last;
  }

  for (let index = 0; index < lines.length; index++) {
    if (!masks[index]?.trim()) continue;
    const first = index;
    index = mend(first);
    const depth = indentOf(lines[first] ?? '').length;
    const keywordHere = (): string => blockKeyword.exec(lines[first]?.trimStart() ?? '')?.[1] ?? '';
    if (follows[keywordHere()]?.test(keywordAtIndent.get(depth) ?? '') === false) {
      standIn(first, `Syntax error: this "${keywordHere()}" has no statement to belong to.`);
      lines.fill('', first + 1, index + 1);
    }
    keywordAtIndent.set(depth, keywordHere());
  }
  return result;
}
