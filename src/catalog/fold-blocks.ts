import type { LanguageId } from './languages.ts';
import { codeText, compact, joinLines, splitLines, type Tokens } from './tokens.ts';

const indentOf = (line: string): number => line.length - line.trimStart().length;

const unindented = ([first = '', ...rest]: Tokens): Tokens => [
  typeof first === 'string' ? first.trimStart() : first,
  ...rest,
];

/** How many of these lines make one, from the first on. */
function foldable([head = '', body, after = '']: string[], language: LanguageId): number {
  if (!body?.trim() || indentOf(body) <= indentOf(head)) return 1;
  if (head.endsWith('{') && after.trimStart().startsWith('}') && indentOf(after) === indentOf(head)) return 3;
  const isLastOfBlock = indentOf(after) <= indentOf(head);
  if (language === 'clojure') return isLastOfBlock ? 2 : 1;
  const isSimple = /^\s*(?:def|for|if|while|with) .*:$/.test(head) && !/:( |$)/.test(body);
  return language === 'python' && isSimple && isLastOfBlock ? 2 : 1;
}

/**
 * Puts each block of one statement on the line that opens it, if that stays within `width`. Only white space changes,
 * and the result is still valid code.
 */
export function foldBlocks(code: Tokens, language: LanguageId, width: number): Tokens {
  const lines = splitLines(code);
  // From the end, so that a block which holds a folded one can fold too.
  for (let at = lines.length - 2; at >= 0; at--) {
    const parts = lines.slice(at, at + foldable(lines.slice(at, at + 3).map(codeText), language));
    const line = compact(parts.flatMap((part, index) => (index === 0 ? part : [' ', ...unindented(part)])));
    const hasComment = line.some((token) => typeof token !== 'string' && token[0] === 'c');
    if (!hasComment && codeText(line).length <= width) lines.splice(at, parts.length, line);
  }
  return joinLines(lines);
}
