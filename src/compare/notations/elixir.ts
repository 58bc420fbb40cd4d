import { asMap, asRecord, asSet, asTaggedTuple, type Build } from '../builds.ts';
import { closing, delimitedNotation } from '../delimited.ts';
import { BEAM_NUMBERS, literalReader } from '../literals.ts';
import { DOUBLE_QUOTED, readNamed, readQuoted } from '../quoted.ts';
import type { Value } from '../value.ts';

const separator = /,\s*/y;
const braces = { close: closing('}'), separator };
const arrow = / =>\s+|:\s+/y;

/** `[a: 1]` is the list `[{:a, 1}]`, and is used as a map. */
const asKeywordList: Build = (members, span, opening) => {
  const items = members.map(
    ({ key, value }): Value =>
      key ? { kind: 'sequence', items: [key, value], start: key.start, end: value.end } : value,
  );
  const map = members.length > 0 ? asMap(members, span, opening) : undefined;
  return { kind: 'sequence', items, isList: true, reading: map?.kind === 'map' ? map : undefined, ...span };
};

export const elixir = delimitedNotation({
  strings: 'quoted',
  literal: literalReader({ true: 'true', false: 'false', nil: 'null' }, BEAM_NUMBERS),
  cutShort: /(?<=, |\n {2,20}|<> )\.\.\.(?=\s*[\]}]|>>|$)/gm,
  calls: { whole: 'IO.inspect(x, limit: :infinity, printable_limit: :infinity)' },
  atom: (cursor) =>
    readQuoted(cursor, DOUBLE_QUOTED) ??
    readNamed(cursor, /:([\p{L}_][\p{L}\p{N}_@]*[?!]?)/uy, 'symbol') ??
    readNamed(cursor, /:"((?:[^"\\\n]|\\.)*)"/y, 'symbol') ??
    readNamed(cursor, /~[DTNU]\[([\d :.Z-]+)\]/y, 'object'),
  forms: [
    { open: /\[\s*/y, close: closing(']'), separator, arrow: /:\s+/y, build: asKeywordList },
    { open: /\{\s*/y, ...braces, build: asTaggedTuple },
    { open: /%\{\s*/y, ...braces, arrow, build: asMap },
    { open: /%[\w.]+\{\s*/y, ...braces, arrow, build: asRecord },
    { open: /MapSet\.new\(\[\s*/y, close: closing('])'), separator, build: asSet },
  ],
});
