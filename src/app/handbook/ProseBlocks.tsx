import { Marked } from 'marked';
import type { ReactElement } from 'react';
import { escapeHtml } from '../../catalog/escape-html.ts';
import type { Markdown } from '../../catalog/prose.ts';

// Guides speak of `<nil>` and `List<T>`, so what looks like a tag is text.
const marked = new Marked({ renderer: { html: ({ text }) => escapeHtml(text) } });

/** A guide's paragraphs, lists and tables. The Markdown library is too large for a card to load. */
export function ProseBlocks({ text }: { text: Markdown }): ReactElement {
  return <div className="prose" dangerouslySetInnerHTML={{ __html: marked.parse(text, { async: false }) }} />;
}
