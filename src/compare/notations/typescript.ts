import { asMap, asRecord, asSequence, asSet } from '../builds.ts';
import type { Cursor } from '../cursor.ts';
import { closing, delimitedNotation, PLAIN_WORDS } from '../delimited.ts';
import { JAVASCRIPT_NUMBERS, literalReader } from '../literals.ts';
import { EITHER_QUOTED, readJoined, readNamed } from '../quoted.ts';
import type { Value } from '../value.ts';

const separator = /,\s*/y;
const braces = { close: closing('}'), separator };
const QUOTED = new RegExp(`${EITHER_QUOTED.source}|${/`(?:[^`\\\n]|\\.)*`/.source}`, 'y');
const arrow = /:\s*/y;

const readDateOrName = (cursor: Cursor): Value | undefined =>
  readNamed(cursor, /(\d{4}-\d\d-\d\dT[\d:.]+Z)/y, 'object') ?? readNamed(cursor, /(\[[A-Z][a-z]\w*\])/y, 'object');

/** As Node's `console.log` prints. */
export const typescript = delimitedNotation({
  strings: 'quoted',
  literal: literalReader(
    {
      true: 'true',
      false: 'false',
      null: 'null',
      undefined: 'null',
      Infinity: 'infinity',
      '-Infinity': '-infinity',
      NaN: 'nan',
    },
    { ...JAVASCRIPT_NUMBERS, suffix: /n$/ },
  ),
  prose: PLAIN_WORDS,
  // Below the second level a value is only named, as `[Object]`. Its neighbours tell it from a label such as `[Info]`.
  cutShort:
    /(?<=[:,[{> ] )\[[A-Z]\w*\](?=(?:,.{0,80})?(?: [\]}]|,\n |\n *[\]}]))|\.\.\. \d+ more (?:item|character|byte)s?/g,
  calls: { type: 'typeof x', whole: 'JSON.stringify(x)' },
  atom: (cursor) =>
    readJoined(cursor, QUOTED, / \+\n +/y) ?? (cursor.isInsideValue ? readDateOrName(cursor) : undefined),
  forms: [
    { open: /(?:\[Object: null prototype\] )?\{\s*/y, ...braces, arrow, build: asMap },
    { open: /(?:\w+Array\(\d+\) )?\[\s*/y, close: closing(']'), separator, build: asSequence },
    { open: /Map\(\d+\) \{\s*/y, ...braces, arrow: ' => ', build: asMap },
    { open: /Set\(\d+\) \{\s*/y, ...braces, build: asSet },
    { open: /[A-Z]\w* \{\s*/y, ...braces, arrow, build: asRecord },
  ],
});
