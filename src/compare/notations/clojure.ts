import { asMap, asRecord, asSequence, asSet } from '../builds.ts';
import type { Cursor } from '../cursor.ts';
import { delimitedNotation } from '../delimited.ts';
import { JVM_NUMBERS, literalReader } from '../literals.ts';
import { textScalar } from '../notation.ts';
import { DOUBLE_QUOTED, readNamed, readQuoted } from '../quoted.ts';
import type { Value } from '../value.ts';

const NAMED_CHARACTERS: Record<string, string> = { space: ' ', newline: '\n', tab: '\t', return: '\r' };

function readKeywordOrCharacter(cursor: Cursor): Value | undefined {
  const start = cursor.position;
  const keyword = cursor.take(/:[^\s,()[\]{}"]+/y);
  if (keyword) return textScalar(keyword.slice(1), start, cursor, 'symbol');
  const character = cursor.take(/\\(?:space|newline|tab|return|.)(?![^\s,)\]}])/uy)?.slice(1);
  return character ? textScalar(NAMED_CHARACTERS[character] ?? character, start, cursor) : undefined;
}

/** `#uuid "…"`, and `#object[java.time.LocalDate 0x1f "…"]`, stand for their text. `println` drops the last quotes. */
const readTagged = (cursor: Cursor): Value | undefined =>
  readNamed(cursor, /#(?:uuid|inst) "([^"\n]*)"/y, 'object') ??
  readNamed(cursor, /#object\[\S+ 0x[\da-f]+ "((?:[^"\\\n]|\\.)*)"\]/y, 'object') ??
  readNamed(cursor, /#object\[\S+ 0x[\da-f]+ ([^\]\n]*)\]/y, 'object');

// Two spaces have an empty string between them. Only `pprint` indents, after a line break.
const separator = /,?(?:\n *| )/y;
const entries = { close: '}', separator, arrow: /\n *| /y };

export const clojure = delimitedNotation({
  strings: 'either',
  literal: literalReader(
    {
      true: 'true',
      false: 'false',
      nil: 'null',
      '##Inf': 'infinity',
      '##-Inf': '-infinity',
      '##NaN': 'nan',
      Infinity: 'infinity',
      '-Infinity': '-infinity',
      NaN: 'nan',
    },
    { ...JVM_NUMBERS, suffix: /N$/, decimalSuffix: /M$/ },
  ),
  cutShort: /(?<= )(?:\.\.\.|#)(?=[)\]}])|clojure\.lang\.LazySeq@[\da-f]+/g,
  calls: { quotes: 'prn', type: '(type x)', whole: 'prn, with *print-length* and *print-level* unset' },
  atom: (cursor) => readQuoted(cursor, DOUBLE_QUOTED) ?? readKeywordOrCharacter(cursor) ?? readTagged(cursor),
  forms: [
    { open: '[', close: ']', separator, build: asSequence },
    { open: '(', close: ')', separator, build: asSequence },
    { open: '#{', close: '}', separator, build: asSet },
    { open: '{', ...entries, build: asMap },
    { open: /#[\w.-]+\{/y, ...entries, build: asRecord },
  ],
});
