// The text of patterns and formats, put together from their pieces. Escapes stay as they are written.
import { sourcesOf } from './follow-values.ts';
import { qualifiedName } from './qualified-name.ts';
import { absent, part, type Syntax } from './syntax.ts';

/** Stands for a piece that is not known. It is no word and means nothing in a pattern. */
const UNKNOWN = '\uFFFC';
const LONGEST = 20_000;
const MOST_PIECES = 200;
let pieces = 0;

export const isText = ({ kind }: Syntax): boolean => kind === 'string' || kind === 'bytes' || kind === 'f-string';

function piece(node: Syntax): string {
  if (--pieces < 0) return UNKNOWN;
  const [source = absent] = sourcesOf(node).filter((other) => other !== node || sourcesOf(node).length === 1);
  return (source.kind === 'number' ? source.text : assemble(source))?.slice(0, LONGEST) ?? UNKNOWN;
}

const valueNamed = (pairs: readonly Syntax[], name: string): Syntax =>
  part(pairs.find((pair) => part(pair, 0).text === name) ?? absent, 1);

function percentFormat(template: string, values: Syntax): string {
  const inOrder = values.kind === 'tuple' ? values.parts : [values];
  let next = 0;
  return template.replace(/%(?:\((\w+)\))?[-+ #\d.]*([a-z%])/g, (_, name?: string, type?: string) =>
    type === '%' ? '%' : piece(name ? valueNamed(values.parts, name) : (inOrder[next++] ?? absent)),
  );
}

function braceFormat(template: string, valueOf: (field: string) => Syntax): string {
  return template.replace(/\{\{|\}\}|\{([^{}]*)\}/g, (found, field?: string) =>
    field === undefined ? found.charAt(0) : piece(valueOf(field)),
  );
}

function assembleCall(call: Syntax): string | undefined {
  const [callee, { parts: positional }] = [part(call, 0), part(call, 1)];
  const [first = absent] = positional;
  const name = qualifiedName(callee);
  if (name === 're.compile' || name === 'textwrap.dedent') return piece(first);
  if (name === 're.escape') return piece(first).replace(/[ #$&()*+\-.?[\]^{|}~]/g, '\\$&');
  const method = callee.kind === 'attribute' ? part(callee, 1).text : '';
  if (method === 'format') {
    let next = 0;
    return braceFormat(piece(part(callee, 0)), (field) =>
      /^\d*$/.test(field)
        ? (positional[field ? Number(field) : next++] ?? absent)
        : valueNamed(part(call, 2).parts, field),
    );
  }
  const items =
    method === 'join' ? sourcesOf(first).find(({ kind }) => kind === 'list' || kind === 'tuple') : undefined;
  return items?.parts
    .slice(0, MOST_PIECES)
    .map(piece)
    .join(piece(part(callee, 0)));
}

function assemble(node: Syntax): string | undefined {
  const [left, right] = [part(node, 0), part(node, 1)];
  if (node.kind === 'f-string' && node.modifier.includes('r')) {
    let next = 0;
    return braceFormat(node.text, () => part(part(node, next++), 0));
  }
  if (isText(node)) return node.text;
  if (node.kind === 'call') return assembleCall(node);
  if (node.kind !== 'binary' || (node.text !== '+' && node.text !== '%')) return undefined;
  const text = piece(left);
  if (text === UNKNOWN && node.text === '%') return undefined;
  if (/^-?[\d.]+$/.test(text) && !isText(left)) return undefined;
  if (node.text === '%') return percentFormat(text, right);
  return right.kind === 'number' ? undefined : text + piece(right);
}

/** What is known of the text that one of `sourcesOf`'s expressions makes. A compiled pattern counts as its text. */
export function textOf(source: Syntax): string | undefined {
  pieces = MOST_PIECES;
  const text = assemble(source);
  return text?.includes(UNKNOWN) && /^[\uFFFC\d]*$/.test(text) ? undefined : text;
}

export const isWholeText = (source: Syntax): boolean => textOf(source)?.includes(UNKNOWN) === false;

/** Like `sourcesOf`, but goes on through `re.compile` to each pattern that it may have been given. */
export function textSourcesOf(node: Syntax): Syntax[] {
  const sources = sourcesOf(node);
  const isCompiled = (source: Syntax): boolean =>
    source.kind === 'call' && qualifiedName(part(source, 0)) === 're.compile';
  if (!sources.some(isCompiled)) return sources;
  return sources.flatMap((source) => (isCompiled(source) ? sourcesOf(part(part(source, 1), 0)) : [source]));
}
