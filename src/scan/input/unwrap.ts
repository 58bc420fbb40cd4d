import { maskLines } from './mask.ts';

// Each step blanks what is not code and moves nothing, so every line and column stays where the person sees it.

const fence = /^\s*(`{3,}|~{3,})\s*\{?\.?([\w+-]*)/;
const pythonFence = /^(|py|python[23]?|py3|pycon|ipython3?|python-repl|pyi)$/i;
const prompt = /^\s*(?:>>>(?= |$)|In \[[\d ]*\]:)/;
const continuation = /^\s*\.{3,}:?(?= |$)/;

const blanked = (line: string, pattern: RegExp): string => line.replace(pattern, (found) => ' '.repeat(found.length));

/** Keeps what was typed at a prompt, and drops what was printed. */
function withoutPrompts(lines: string[]): string[] {
  const masks = maskLines(lines.join('\n'));
  const first = masks.findIndex((mask) => prompt.test(mask));
  if (first < 0) return lines;
  const hasBanner = /^(Python \d|\$ )/.test(lines.find((line) => line.trim()) ?? '');
  let typing = false;
  return lines.map((line, index) => {
    if (index < first) return hasBanner ? '' : line;
    if (prompt.test(line)) {
      typing = true;
      return blanked(line, prompt);
    }
    if (typing && continuation.test(line)) return blanked(line, continuation);
    // Some shells indent the rest of a block without a prompt.
    typing &&=
      /^\s{4}/.test(line) && /^\s|[:,([{\\]\s*$/.test(masks[index - 1] ?? '') && !/^\s/.test(lines[first] ?? '');
    return typing ? line : '';
  });
}

/** The code in Markdown, a shell session, or both. */
export function unwrap(text: string): string[] {
  const lines = text.split('\n');
  const fences = maskLines(text).flatMap((mask, index) => (fence.test(mask) ? [index] : []));
  if (fences.length === 0) return withoutPrompts(lines);
  const code = lines.map(() => '');
  const keep = (from: number, to: number): void =>
    withoutPrompts(lines.slice(from, to)).forEach((line, index) => {
      code[from + index] = line;
    });
  let open: { at: number; ticks: string; language: string } | undefined;
  for (const at of fences) {
    const [, ticks = '', language = ''] = fence.exec(lines[at] ?? '') ?? [];
    if (!open) open = { at, ticks, language };
    else if (ticks.startsWith(open.ticks) && !language) {
      if (pythonFence.test(open.language)) keep(open.at + 1, at);
      open = undefined;
    }
  }
  // A lone fence may be either end of a block that was copied in part.
  if (open && pythonFence.test(open.language)) keep(open.at + 1, lines.length);
  if (open && fences.length === 1 && !open.language) keep(0, open.at);
  return code;
}
