/** Prose as its author wrote it. Outside a guide's own paragraphs, it has only `code` and [links](address). */
export type Markdown = string;

export interface ProsePart {
  text: string;
  isCode?: boolean;
  href?: string;
}

const CODE_OR_LINK = /(?<!`)(`+)(?!`)([^]*?[^`])\1(?!`)|\[([^\]`]+)\]\(([^\s)]+)\)/g;

/** Everything else is text, such as the `<nil>`, `*args` and `__init__` that notes speak of. */
export function proseParts(prose: Markdown): ProsePart[] {
  const parts: ProsePart[] = [];
  let end = 0;
  for (const { 0: whole, 2: code, 3: label = '', 4: href, index } of prose.matchAll(CODE_OR_LINK)) {
    parts.push({ text: prose.slice(end, index) });
    parts.push(code ? { text: code.replace(/^ (.*\S.*) $/, '$1'), isCode: true } : { text: label, href });
    end = index + whole.length;
  }
  return [...parts, { text: prose.slice(end) }].filter(({ text }) => text);
}

export const proseText = (prose: Markdown): string =>
  proseParts(prose)
    .map(({ text }) => text)
    .join('');

export const firstSentence = (prose: Markdown): Markdown => prose.replace(/(?<=\.) [^]*/, '');
