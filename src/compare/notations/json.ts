import { asList, asMap } from '../builds.ts';
import { closing, delimitedNotation } from '../delimited.ts';
import { floatLiteral, JAVASCRIPT_NUMBERS, literalReader } from '../literals.ts';
import { DOUBLE_QUOTED, readQuoted } from '../quoted.ts';

const separator = /,\s*/y;
const literal = literalReader({ true: 'true', false: 'false', null: 'null' }, JAVASCRIPT_NUMBERS);

/** Compact or spread over lines. Encoders spell a float as their languages do, so only padding with zeros counts. */
export const json = delimitedNotation({
  strings: 'quoted',
  prose: /^(?!-?[\d.]+$)/,
  literal: (word) => literal(word) ?? (/\.\d+0$/.test(word) ? undefined : floatLiteral(word)),
  atom: (cursor) => readQuoted(cursor, DOUBLE_QUOTED),
  forms: [
    { open: /\[\s*/y, close: closing(']'), separator, build: asList },
    { open: /\{\s*(?=["}])/y, close: closing('}'), separator, arrow: / ?:\s*/y, build: asMap },
  ],
});
