import { asContents, asList, asRecord, asSequence, type Build, keyless, mapOfPairs } from '../builds.ts';
import type { Cursor } from '../cursor.ts';
import { delimitedNotation } from '../delimited.ts';
import { BEAM_NUMBERS, literalReader } from '../literals.ts';
import { readApplied, textScalar } from '../notation.ts';
import { unescape } from '../quoted.ts';
import type { Value } from '../value.ts';

/** `show` writes a character beyond ASCII as a decimal escape, and ends one that a digit follows with `\&`. */
function readText(cursor: Cursor): Value | undefined {
  const start = cursor.position;
  const body = cursor.take(/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\\d+|\\.)'/y)?.slice(1, -1);
  const respelt = body?.replace(/\\(?:(\d{1,7})|.)/g, (escape, code?: string) =>
    code ? `\\u{${Number(code).toString(16)}}` : escape.replace('\\&', ''),
  );
  return respelt === undefined ? undefined : textScalar(unescape(respelt), start, cursor);
}

/** A set and a map both print as `fromList`. */
const asSetOrMap: Build = (members, span) => {
  const items = keyless(members);
  return items && { kind: 'set', items, reading: mapOfPairs(items, span), ...span };
};

export const haskell = delimitedNotation({
  strings: 'quoted',
  literal: literalReader(
    {
      True: 'true',
      False: 'false',
      Nothing: 'null',
      Infinity: 'infinity',
      '-Infinity': '-infinity',
      NaN: 'nan',
    },
    { ...BEAM_NUMBERS, plain: [-1, 7] },
  ),
  atom: (cursor, notation) => readText(cursor) ?? readApplied(cursor, /Just /y, notation),
  forms: [
    { open: '[', close: ']', separator: ',', build: asList },
    { open: '(', close: ')', separator: ',', build: (...parts) => asContents(...parts) ?? asSequence(...parts) },
    { open: 'fromList [', close: ']', separator: ',', build: asSetOrMap },
    { open: /[A-Z]\w* \{/y, close: '}', separator: ', ', arrow: ' = ', build: asRecord },
  ],
});
