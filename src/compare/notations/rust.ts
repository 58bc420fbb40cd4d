import { asList, asMapOrSet, asOption, asRecord, asSequence } from '../builds.ts';
import { closing, delimitedNotation } from '../delimited.ts';
import { literalReader } from '../literals.ts';
import { DOUBLE_QUOTED, readQuoted } from '../quoted.ts';

const separator = /,\s*/y;
const parentheses = { close: closing(')'), separator };
const braces = { close: closing('}'), separator, arrow: /:\s*/y };

/** As `{:?}` and `{:#?}` print. */
export const rust = delimitedNotation({
  strings: 'quoted',
  literal: literalReader(
    {
      true: 'true',
      false: 'false',
      None: 'null',
      inf: 'infinity',
      '-inf': '-infinity',
      NaN: 'nan',
    },
    { exponent: /^\d(?:\.\d*[1-9])?e-?[1-9]\d*$/ },
  ),
  calls: { quotes: '{:?}', type: '{:?}' },
  atom: (cursor) => readQuoted(cursor, DOUBLE_QUOTED) ?? readQuoted(cursor, /'(?:[^'\\\n]|\\u\{\w+\}|\\.)'/uy),
  forms: [
    { open: /\[\s*/y, close: closing(']'), separator, build: asList },
    { open: /\(\s*/y, ...parentheses, build: asSequence },
    { open: /\{\s*/y, ...braces, build: asMapOrSet },
    { open: /Some\(\s*/y, ...parentheses, build: asOption },
    { open: /[A-Z]\w*\(\s*/y, ...parentheses, build: asRecord },
    { open: /[A-Z]\w* \{\s+(?=\w+: )/y, ...braces, build: asRecord },
  ],
});
