import { asContents, asList, asRecord, asSequence, asSet, type Build, mapOfPairs } from '../builds.ts';
import type { Cursor } from '../cursor.ts';
import { delimitedNotation } from '../delimited.ts';
import { literalReader } from '../literals.ts';
import { readApplied, textScalar } from '../notation.ts';
import { readQuoted } from '../quoted.ts';
import type { Value } from '../value.ts';

const list = { close: ']', separator: /;\s+/y };

/** `%A` escapes nothing in a string. */
function readString(cursor: Cursor): Value | undefined {
  const start = cursor.position;
  const quoted = cursor.take(/"[^"\n]*"/y);
  return quoted ? textScalar(quoted.slice(1, -1), start, cursor) : undefined;
}

const asPairs: Build = (members, span) =>
  mapOfPairs(
    members.map(({ value }) => value),
    span,
  );

/** As `%A` prints. */
export const fsharp = delimitedNotation({
  strings: 'quoted',
  literal: literalReader(
    {
      true: 'true',
      false: 'false',
      True: 'true',
      False: 'false',
      None: 'null',
      null: 'null',
      '<null>': 'null',
      infinity: 'infinity',
      '-infinity': '-infinity',
      Infinity: 'infinity',
      '-Infinity': '-infinity',
      nan: 'nan',
      NaN: 'nan',
    },
    // Not `s`, for int16, which is far more often seconds.
    { exponent: /^\d(?:\.\d*[1-9])?e[+-]\d\d+$/i, suffix: /(?:UL|uy|[Lfuy])$/, decimalSuffix: /M$/ },
  ),
  cutShort: /(?<=; |\n {1,20})\.\.\.(?=\|?\])/g,
  calls: { type: 'x.GetType()', whole: 'a loop over the items' },
  atom: (cursor, notation) =>
    readString(cursor) ?? readQuoted(cursor, /'(?:[^'\\\n]|\\.)'/y) ?? readApplied(cursor, /Some\s+/y, notation),
  forms: [
    { open: '[|', ...list, close: '|]', build: asList },
    { open: /(?:seq\s+)?\[/y, ...list, build: asList },
    { open: /set\s+\[/y, ...list, build: asSet },
    { open: /map\s+\[/y, ...list, build: asPairs },
    { open: '(', close: ')', separator: /,\s+/y, build: (...parts) => asContents(...parts) ?? asSequence(...parts) },
    { open: /\{\|? /y, close: / \|?\}/y, separator: /\n\s*|; /y, arrow: / =\s+/y, build: asRecord },
  ],
});
