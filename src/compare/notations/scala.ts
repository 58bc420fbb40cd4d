import { asList, asMap, asOption, asRecord, asSequence, asSet } from '../builds.ts';
import { closing, delimitedNotation, TUPLE } from '../delimited.ts';
import { JVM_NUMBERS, literalReader } from '../literals.ts';
import { DOUBLE_QUOTED, readQuoted } from '../quoted.ts';

const literal = literalReader(
  {
    true: 'true',
    false: 'false',
    None: 'null',
    null: 'null',
    Infinity: 'infinity',
    '-Infinity': '-infinity',
    NaN: 'nan',
  },
  JVM_NUMBERS,
);

const spread = { close: closing(')'), separator: /,\s+/y };

/** PPrint breaks the line after a collection's name, which `toString` never does, and it quotes strings. */
const prettyPrinted = delimitedNotation({
  strings: 'quoted',
  literal,
  atom: (cursor) => readQuoted(cursor, DOUBLE_QUOTED),
  forms: [
    { open: /Map\(\s*/y, ...spread, arrow: ' -> ', build: asMap },
    { open: /(?:List|Vector)\(\s*/y, ...spread, build: asList },
  ],
});

export const scala = delimitedNotation({
  strings: 'bare',
  literal,
  cutShort: /<not computed>|<iterator>/g,
  calls: {
    quotes: 'quotes around each string',
    type: 'x.getClass',
    fields: 'x.productElementNames',
    whole: 'x.toList',
  },
  atom: (cursor) => (cursor.peek(/(?:Map|List|Vector)\(\n/y) ? prettyPrinted.read(cursor) : undefined),
  // Collections put a space after each comma; tuples and case classes do not.
  forms: [
    { open: 'Some(', close: ')', separator: /(?!)/y, build: asOption },
    {
      open: /(?:Hash|Tree|List|Vector|Seq|Sorted|LinkedHash|Trie|Int|Long)?Map\(/y,
      close: ')',
      separator: ', ',
      arrow: ' -> ',
      build: asMap,
    },
    { open: /(?:Hash|Tree|List|Bit|Sorted|LinkedHash)?Set\(/y, close: ')', separator: ', ', build: asSet },
    {
      open: /(?:List|Vector|Seq|IndexedSeq|Iterable|ArraySeq|ArrayBuffer|ListBuffer|ArrayDeque|Queue|Stack|LazyList|NonEmptyList|Chain)\(/y,
      close: ')',
      separator: ', ',
      build: asList,
    },
    { open: TUPLE, close: ')', separator: ',', build: asSequence },
    { open: /[A-Z]\w*\(/y, close: ')', separator: ',', build: asRecord },
    { open: '[', close: ']', separator: ', ', build: asList },
  ],
});
