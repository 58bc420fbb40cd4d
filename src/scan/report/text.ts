import { ticksLongerThan } from '../../catalog/code-fence.ts';
import { type Markdown, proseParts } from '../../catalog/prose.ts';

const unprintable = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** A person's code or file name on one line, with nothing in it that a terminal or an editor would obey. */
export function printable(text: string): string {
  return text.replace(unprintable, (character) =>
    character === '\t' ? ' ' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;

export function codeSpan(text: string): string {
  const ticks = ticksLongerThan(text, 1);
  const pad = ticks.length > 1 ? ' ' : '';
  return `${ticks}${pad}${printable(text)}${pad}${ticks}`;
}

export const escapeMarkdown = (text: string): string => printable(text).replace(/[\\`*_[\]<>&|~]/g, '\\$&');

/** The site's prose on one line of a report, where its links would lead nowhere. */
export const withoutLinks = (prose: Markdown): Markdown =>
  proseParts(prose.replaceAll('\n', ' '))
    .map(({ text, isCode }) => (isCode ? codeSpan(text) : escapeMarkdown(text)))
    .join('');
