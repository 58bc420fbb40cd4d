import { asList, asMap, asTaggedTuple } from '../builds.ts';
import { delimitedNotation } from '../delimited.ts';
import { BEAM_NUMBERS, literalReader } from '../literals.ts';
import { EITHER_QUOTED, readNamed, readQuoted } from '../quoted.ts';

const separator = /,\s*/y;

/** As `~p` and `~tp` print. */
export const erlang = delimitedNotation({
  strings: 'quoted',
  literal: literalReader({ true: 'true', false: 'false', undefined: 'null' }, BEAM_NUMBERS),
  cutShort: /(?<=[,|[{])\.\.\.(?=[\]}]|>>)/g,
  calls: { whole: '~p' },
  atom: (cursor) =>
    readQuoted(cursor, EITHER_QUOTED) ?? readNamed(cursor, /<<(?:"((?:[^"\\\n]|\\.)*)"(?:\/utf8)?)?>>/y),
  forms: [
    { open: '[', close: ']', separator, build: asList },
    { open: '{', close: '}', separator, build: asTaggedTuple },
    { open: '#{', close: '}', separator, arrow: / =>\s+/y, build: asMap },
  ],
});
