import type { RawNode } from './read-tree.ts';
import type { Span } from './syntax.ts';

/** The width of the space before `offset`, or undefined if something else stands there too. */
function indentAt(offset: number, source: string): number | undefined {
  let from = offset;
  while (source[from - 1] === ' ' || source[from - 1] === '\t') from--;
  if (from > 0 && (source[from - 1] !== '\n' || source[from - 2] === '\\')) return undefined;
  let width = 0;
  for (let at = from; at < offset; at++) width += source[at] === '\t' ? 8 - (width % 8) : 1;
  return width;
}

/** Where a block's indentation is wrong. The grammar accepts any, and guesses which block a line belongs to. */
export function misindented({ type, start, children }: RawNode, source: string): (Span & { detail: string })[] {
  if (type === 'block' && children.length === 0) {
    return [{ start: start - 1, end: start, detail: 'no indented block follows this line' }];
  }
  const found = [];
  let [expected, previous]: (number | undefined)[] = [];
  for (const statement of children) {
    const indent = indentAt(statement.start, source);
    if (indent === undefined) continue;
    expected ??= indent;
    if (indent !== expected && indent !== previous) {
      found.push({ start: statement.start, end: statement.end, detail: 'this line is out of step with its block' });
    }
    previous = indent;
  }
  return found;
}
