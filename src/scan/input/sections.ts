// A syntax tree takes several hundred bytes for each byte of dense code, so a very large file is scanned in sections.
import { limits } from '../limits.ts';
import { blockKeyword } from '../python/standalone.ts';
import { closers, indentOf, maskLines, neverInBrackets } from './mask.ts';

/** A stretch of a file, with what it needs to parse alone. */
export interface Section {
  /** One for each cell of a notebook, or else just one. */
  pieces: string[];
  /** How many lines at its start only repeat the imports, headers and open brackets that lead to it. */
  repeated: number;
  /** What to add to one of its line numbers to get the file's. */
  shift: number;
}

interface Position {
  line: number;
  column: number;
}

/** A block or a bracket that is open, with the code that opened it. */
interface Opening {
  code: string;
  indent: number;
}

const SECTION_BYTES = limits.wholeFileBytes / 4;
const LONGEST_LEAD = 20_000;
/** A section may start inside these blocks, which are whole without a clause before or after them. */
const standsAlone = /^\s*(async\s+)?(def|class|for|while|with|if)\b/;
const continuesStatement = /^\s*(elif|else|except|finally)\b/;

/** Cuts between statements where it can, and after a comma in a statement that is itself too long. */
export function* sectionsOf(lines: string[]): Generator<Section> {
  const masks = maskLines(lines.join('\n'));
  const between = (from: Position, to: Position): string => {
    const text = lines.slice(from.line, to.line + 1).join('\n');
    return text.slice(from.column, text.length - (lines[to.line]?.length ?? 0) + to.column);
  };
  let [imports, lead, size] = ['', '', 0];
  let start: Position = { line: 0, column: 0 };
  let statement = start;
  let item = start;
  let blocks: Opening[] = [];
  let brackets: { from: Position; to: Position; closer: string }[] = [];
  let mayCut = false;

  function cut(at: Position): Section {
    const closing = brackets.map(({ closer }) => closer).reverse();
    const text = `${lead}${' '.repeat(start.column)}${between(start, at)}${closing.join('')}`;
    const repeated = lead.split('\n').length - 1;
    const section = { pieces: [text], repeated, shift: start.line - repeated };
    const opening = brackets.map(({ from, to }) => between(from, to)).join('');
    lead = `${imports}${blocks.map(({ code }) => `${code}\n`).join('')}${opening}\n`;
    [start, size] = [at, 0];
    return section;
  }
  const isInPlainBlocks = (): boolean => blocks.every(({ code }) => standsAlone.test(code));

  let isContinued = false;
  for (const [line, mask] of masks.entries()) {
    if (neverInBrackets.test(mask)) brackets = [];
    if (brackets.length === 0 && !isContinued && mask.trim()) {
      const indent = indentOf(mask).length;
      blocks = blocks.filter((block) => block.indent < indent);
      item = statement = { line, column: 0 };
      const isDue = size > SECTION_BYTES * (blocks.length > 0 ? 2 : 1);
      if (isDue && mayCut && !continuesStatement.test(mask) && isInPlainBlocks()) yield cut(statement);
    }
    let counted = 0;
    for (const { 0: sign, index } of mask.matchAll(/[()[\]{},]/g)) {
      const after = { line, column: index + 1 };
      if (sign in closers) brackets.push({ from: item, to: after, closer: closers[sign] ?? '' });
      item = sign === ',' || sign in closers ? after : (brackets.pop()?.from ?? statement);
      if (brackets.length === 0) item = statement;
      else if (sign === ',' && size + index - counted > 3 * SECTION_BYTES) {
        if (blockKeyword.test(masks[statement.line]?.trimStart() ?? '') || !isInPlainBlocks()) continue;
        yield cut(after);
        counted = index;
      }
    }
    size += mask.length - counted + 1;
    isContinued = mask.endsWith('\\');
    if (brackets.length > 0 || isContinued || !mask.trim()) continue;
    const first = masks[statement.line] ?? '';
    const code = (): string => lines.slice(statement.line, line + 1).join('\n');
    const opensBlock = mask.trimEnd().endsWith(':');
    if (opensBlock) blocks.push({ code: code(), indent: indentOf(first).length });
    else if (/^(import|from)\s/.test(first) && imports.length < LONGEST_LEAD) imports += `${code()}\n`;
    mayCut = !opensBlock && !first.trimStart().startsWith('@');
  }
  brackets = [];
  yield cut({ line: lines.length - 1, column: lines.at(-1)?.length ?? 0 });
}
