import { Marked } from 'marked';
import { escapeHtml } from '../catalog/escape-html.ts';
import type { Html } from '../catalog/views.ts';

// Notes speak of `<nil>` and `List<T>`, so what looks like a tag is text.
const marked = new Marked({ async: false, renderer: { html: ({ text }) => escapeHtml(text) } });

export const inlineHtml = (markdown: string): Html => marked.parseInline(markdown, { async: false });

export const blockHtml = (markdown: string): Html => marked.parse(markdown, { async: false }).trim();
