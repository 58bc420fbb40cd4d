import { isatty } from 'node:tty';
import picocolors from 'picocolors';
import { type Markdown, proseParts } from '../catalog/prose.ts';
import type { TokenKind, Tokens } from '../catalog/tokens.ts';

const { NO_COLOR, FORCE_COLOR, TERM, COLUMNS } = process.env;

/** picocolors would also colour a pipe whenever CI is set. */
export const colors = picocolors.createColors(
  !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : isatty(1) && TERM !== 'dumb'),
);

/** Nothing in a pipe, where text is stacked and left unwrapped. */
const width = process.stdout.isTTY ? process.stdout.columns || Number(COLUMNS) || 80 : undefined;

const tokenColors: Record<TokenKind, (text: string) => string> = {
  k: colors.magenta,
  s: colors.green,
  n: colors.cyan,
  f: colors.blue,
  t: colors.cyan,
  c: colors.dim,
  h: colors.italic,
};

export const paintCode = (code: Tokens): string =>
  code.map((token) => (typeof token === 'string' ? token : tokenColors[token[0]](token[1]))).join('');

const paintSpan = (code: string): string => (colors.isColorSupported ? colors.cyan(code) : `\`${code}\``);

export const paintProse = (prose: Markdown): string =>
  proseParts(prose)
    .map(({ text, isCode }) => (isCode ? paintSpan(text) : text))
    .join('');

export const indent = (text: string): string => text.replace(/^(?=.)/gm, '  ');

/** Measuring text is slow to load, and a pipe needs none of it. */
async function measuring(columns: number): Promise<Layout> {
  const [{ default: widthOf }, { default: wrapAnsi }] = await Promise.all([
    import('string-width'),
    import('wrap-ansi'),
  ]);
  return {
    wrap: (text) => wrapAnsi(text, Math.min(columns - 2, 100)),
    sideBySide(left, right) {
      const [lefts = [], rights = []] = [left, right].map((text) => text.replaceAll('\t', '  ').split('\n'));
      const widest = (lines: string[]): number => Math.max(...lines.map((line) => widthOf(line)));
      const room = columns - 2 - ' │ '.length - widest(rights);
      if (widest(lefts) > room) return stacked.sideBySide(left, right);
      const leftWidth = Math.max(widest(lefts), Math.min(room, Math.floor(columns / 2) - 4, 68));
      return Array.from({ length: Math.max(lefts.length, rights.length) }, (_, index) => {
        const line = lefts[index] ?? '';
        return `${line}${' '.repeat(leftWidth - widthOf(line))} ${colors.dim('│')} ${rights[index] ?? ''}`.trimEnd();
      }).join('\n');
    },
  };
}

export interface Layout {
  wrap: (text: string) => string;
  /** Stacks the two where they do not fit. */
  sideBySide: (left: string, right: string) => string;
}

const stacked: Layout = { wrap: (text) => text, sideBySide: (left, right) => `${left}\n\n${right}` };

export const terminalLayout = (): Promise<Layout> => (width ? measuring(width) : Promise.resolve(stacked));
