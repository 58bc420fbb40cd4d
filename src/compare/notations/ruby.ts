import { asMap, asRecord, asSequence, asSet } from '../builds.ts';
import type { Cursor } from '../cursor.ts';
import { closing, delimitedNotation, PLAIN_WORDS } from '../delimited.ts';
import { literalReader } from '../literals.ts';
import { bareScalar, COMPLEX, type Notation, readComplex } from '../notation.ts';
import { DOUBLE_QUOTED, readNamed, readQuoted } from '../quoted.ts';
import type { Value } from '../value.ts';

const separator = /,\s*/y;

function readRational(cursor: Cursor, notation: Notation): Value | undefined {
  const start = cursor.position;
  const text = cursor.take(/\(-?\d+\/\d+\)/y)?.slice(1, -1);
  return text ? { ...bareScalar(text.replace(/\/1$/, ''), cursor, notation, true), start } : undefined;
}

export const ruby = delimitedNotation({
  strings: 'quoted',
  literal: literalReader(
    {
      true: 'true',
      false: 'false',
      nil: 'null',
      Infinity: 'infinity',
      '-Infinity': '-infinity',
      NaN: 'nan',
    },
    { exponent: /^\d\.(?:0|\d*[1-9])e[+-]\d\d+$/, plain: [-4, 16], decimalSuffix: /$(?<=^-?0\.\d+e-?\d+)/ },
  ),
  prose: PLAIN_WORDS,
  calls: { quotes: 'p', type: 'x.class' },
  atom: (cursor, notation) =>
    readQuoted(cursor, DOUBLE_QUOTED) ??
    readNamed(cursor, /:([\p{L}_][\p{L}\p{N}_]*[?!]?)/uy, 'symbol') ??
    readNamed(cursor, /:"((?:[^"\\\n]|\\.)*)"/y, 'symbol') ??
    readNamed(cursor, /#<(?:Date|Pathname): ?([^>\n]*?)(?: \(\(\d+j[^>\n]{0,80})?>/y, 'object') ??
    (cursor.isInsideValue
      ? readNamed(cursor, /(\d{4}-\d\d-\d\d \d\d:\d\d:[\d.]+ (?:UTC|[+-]\d{4}))/y, 'object')
      : undefined) ??
    readComplex(cursor, COMPLEX) ??
    readRational(cursor, notation),
  forms: [
    { open: '[', close: ']', separator, build: asSequence },
    { open: '{', close: '}', separator, arrow: / ?=>\s*|:\s+|(?<="):/y, build: asMap },
    { open: 'Set[', close: ']', separator, build: asSet },
    { open: '#<Set: {', close: '}>', separator, build: asSet },
    {
      open: /#<(?:struct|data)\s(?=\w+=)/y,
      close: '>',
      separator,
      arrow: /=\s*/y,
      build: (members, span) => asRecord(members, span, ''),
    },
    { open: /#<(?:struct|data) [\w:]+\s*/y, close: closing('>'), separator, arrow: /=\s*/y, build: asRecord },
  ],
});
