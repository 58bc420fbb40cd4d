import type { LanguageId } from '../../catalog/languages.ts';

// A comment, a string that may be unclosed, a character, a bracket, or any other word.
const TOKEN = /;.*|"(?:\\[^]|[^"\\])*("?)|#?\\.\w*|[()[\]{}]|[^\s,;"()[\]{}]+/g;

/** Forms whose later lines are a body, which is indented by two and not lined up with the first argument. */
const HAS_BODY =
  /^(?:def|let|when|if|with-|do|extend-)|^(?:fn|lambda|ns|for|loop|case|cond\S*|try|catch|finally|binding|reify|proxy|future|locking|testing|comment|unless|progn|labels|flet|handler-case|\S+-bind)$/;

interface Open {
  bracket: string;
  offset: number;
  /** Where its first two members begin. */
  members: { text: string; offset: number }[];
}

function innermostOpen(before: string): Open | 'string' | undefined {
  const stack: Open[] = [];
  for (const { 0: text, 1: closingQuote, index: offset } of before.matchAll(TOKEN)) {
    if (closingQuote === '') return 'string';
    if (')]}'.includes(text)) stack.pop();
    else if (!text.startsWith(';')) {
      const members = stack.at(-1)?.members;
      if (members && members.length < 2) members.push({ text, offset });
      if ('([{'.includes(text)) stack.push({ bracket: text, offset, members: [] });
    }
  }
  return stack.at(-1);
}

/** What Enter inserts in a Lisp, where indentation follows the open bracket. `before` is the text up to the cursor. */
export function lispLineBreak(language: LanguageId, before: string): string | undefined {
  if (language !== 'clojure' && language !== 'common-lisp') return undefined;
  const open = innermostOpen(before);
  if (!open || open === 'string') return '\n';
  const lineStart = (offset: number): number => before.lastIndexOf('\n', offset) + 1;
  const breakTo = (offset: number, more = 0): string => `\n${' '.repeat(offset - lineStart(offset) + more)}`;
  const [head, first] = open.members;
  if (open.bracket !== '(' || !head || '([{'.includes(head.text)) return breakTo(open.offset, 1);
  const linesUp = first && !HAS_BODY.test(head.text) && lineStart(first.offset) === lineStart(open.offset);
  return linesUp ? breakTo(first.offset) : breakTo(open.offset, 2);
}
