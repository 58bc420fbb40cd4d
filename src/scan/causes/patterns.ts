import { textOf, textSourcesOf } from '../python/follow-text.ts';
import { qualifiedName } from '../python/qualified-name.ts';
import { part, someWithin } from '../python/syntax.ts';
import type { Look } from './look.ts';

/** A difference over some characters matters to a regex call only if its pattern has the sign that matches them. */
export const patternHas =
  (sign: RegExp): Look =>
  (node, certainty) => {
    if (node.kind !== 'call' || !qualifiedName(part(node, 0))?.startsWith('re.')) return certainty;
    const isAscii = someWithin(node, (inner) => /^re\.(A|ASCII)$/.test(qualifiedName(inner) ?? ''));
    const mayHave = textSourcesOf(part(part(node, 1), 0)).some((source) => {
      const text = textOf(source);
      return source.kind !== 'bytes' && (text === undefined || (sign.test(text) && !/^\(\?\w*a/.test(text)));
    });
    return mayHave && !isAscii ? certainty : undefined;
  };

/** In a replacement, only `$` and the backslash are special. */
export const plainReplacement: Look = (node, certainty) => {
  if (qualifiedName(part(node, 0)) !== 're.sub') return certainty;
  const isPlain = textSourcesOf(part(part(node, 1), 1)).every((source) =>
    /^[^$\\\uFFFC]*$/.test(textOf(source) ?? '$'),
  );
  return isPlain ? undefined : certainty;
};
