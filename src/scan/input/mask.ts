const opening = /#|"""|'''|["']/g;

/** Where a string that opens at `from` ends, or -1 if it never does. */
function closingOf(text: string, quote: string, from: number): number {
  for (let at = from; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text.startsWith(quote, at)) return at + quote.length;
    else if (text[at] === '\n' && quote.length === 1) break;
  }
  return -1;
}

/** Stands for each character of a string. */
export const STRING = '§';

/** Whether the triple quote at `at` starts a docstring or a value, by what stands around it. */
function seemsToOpen(text: string, at: number): boolean {
  const before = text.slice(Math.max(at - 300, 0), at);
  const followsHeader = /\n[ \t]*(def|class|async|\))[^\n]*:\n[ \t]+r?$/.test(before);
  return followsHeader || /(= ?|\(|return )[rfb]?$/.test(before) || /\w/.test(text.charAt(at + 3));
}

function mask(text: string, suspectsTriples: boolean): string {
  let masked = '';
  let done = 0;
  let suspects = suspectsTriples;
  opening.lastIndex = 0;
  for (let found = opening.exec(text); found; found = opening.exec(text)) {
    const [token] = found;
    let closing = token === '#' ? -1 : closingOf(text, token, found.index + token.length);
    const spansLines = closing > 0 && text.slice(found.index, closing).includes('\n');
    if (suspects && token.length === 3 && spansLines && seemsToOpen(text, closing - 3))
      [closing, suspects] = [-1, false];
    masked += text.slice(done, found.index);
    if (closing < 0) {
      const lineEnd = text.indexOf('\n', found.index);
      done = lineEnd < 0 ? text.length : lineEnd;
      if (token !== '#') masked += token.padEnd(done - found.index, STRING);
    } else {
      done = closing;
      masked += text.slice(found.index, closing).replace(/[^\n]/g, STRING).replaceAll('\n', '\\\n');
    }
    opening.lastIndex = done;
  }
  return masked + text.slice(done);
}

/**
 * The text's lines with strings and comments hidden, so that what is left can be read with regular expressions, even
 * where it is not valid Python. A line that a string runs on from ends in a backslash. A quote that is never closed
 * stays, and hides the rest of its line.
 */
export function maskLines(text: string): string[] {
  const masked = mask(text, false);
  // The triple quote that is left over is the last in the file. The one at fault took the next string's opening.
  return (/"""|'{3}/.test(masked) ? mask(text, true) : masked).split('\n');
}

export const indentOf = (line: string): string => /^\s*/.exec(line)?.[0] ?? '';

export const closers: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

export const neverInBrackets =
  /^\s*(def|class|return|import|try|except|finally|with|while|raise|elif|pass|del|assert)\b/;
