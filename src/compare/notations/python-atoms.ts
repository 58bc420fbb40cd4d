import type { Cursor } from '../cursor.ts';
import { canonicalNumber } from '../literals.ts';
import { bareScalar, type Notation, objectScalar, readComplex } from '../notation.ts';
import { EITHER_QUOTED, readJoined, readNamed } from '../quoted.ts';
import type { Scalar } from '../value.ts';

const readString = (cursor: Cursor): Scalar | undefined => readJoined(cursor, EITHER_QUOTED, /\n +/y);

/** Bytes, and a long string on its own, which `pprint` puts in parentheses. */
function readMarkedString(cursor: Cursor): Scalar | undefined {
  if (!cursor.peek(/(?:b|\(|bytearray\(b)['"]/y)) return undefined;
  return cursor.attempt(() => {
    const start = cursor.position;
    const mark = cursor.take(/bytearray\(b|b|\(/y);
    const string = readString(cursor);
    if (!string || (mark !== 'b' && !cursor.take(')'))) return undefined;
    if (mark === '(' && !cursor.text.slice(start, cursor.position).includes('\n')) return undefined;
    return { ...string, type: mark === '(' ? undefined : 'bytes', start, end: cursor.position };
  });
}

function readNumberObject(cursor: Cursor): Scalar | undefined {
  const start = cursor.position;
  const [printed, decimal, above, below] =
    cursor.takeGroups(/Decimal\('([^'\n]*)'\)|Fraction\((-?\d+), (\d+)\)/y) ?? [];
  if (printed === undefined) return undefined;
  const text = decimal ?? (below === '1' ? `${above}` : `${above}/${below}`);
  return { ...objectScalar(text, start, cursor, 'decimal'), literal: canonicalNumber(text) };
}

const MOMENT = /datetime\.(date|time|datetime)\((\d+(?:, \d+){1,6})(, tzinfo=datetime\.(?:timezone\.utc|UTC))?\)/y;

function readMoment(cursor: Cursor): Scalar | undefined {
  const start = cursor.position;
  const [, kind, numbers, utc] = cursor.takeGroups(MOMENT) ?? [];
  if (numbers === undefined) return undefined;
  const parts = numbers.split(', ').map((part) => part.padStart(2, '0'));
  const date = kind === 'time' ? [] : [parts.splice(0, 3).join('-')];
  const [hour, minute, second = '00', microsecond] = parts;
  const fraction = microsecond ? `.${microsecond.padStart(6, '0')}` : '';
  const time = hour ? [`${hour}:${minute}:${second}${fraction}${utc ? '+00:00' : ''}`] : [];
  return objectScalar([...date, ...time].join(' '), start, cursor);
}

/** `<Color.RED: 1>` stands for its name, or for its value against a language whose enums are plain constants. */
function readEnum(cursor: Cursor, notation: Notation): Scalar | undefined {
  const start = cursor.position;
  const [, name, value = ''] = cursor.takeGroups(/<\w+\.(\w+): (-?\d+|'[^'\n]*')>/y) ?? [];
  if (name === undefined) return undefined;
  const alias = bareScalar(value.replaceAll("'", ''), cursor, notation, true);
  return { ...objectScalar(name, start, cursor, 'enum'), aliases: [alias] };
}

export function readPythonAtom(cursor: Cursor, notation: Notation): Scalar | undefined {
  return (
    readString(cursor) ??
    readMarkedString(cursor) ??
    readNumberObject(cursor) ??
    readMoment(cursor) ??
    readEnum(cursor, notation) ??
    readNamed(
      cursor,
      /(?:UUID|(?:Pure)?(?:Posix|Windows)Path|IPv[46](?:Address|Network))\('((?:[^'\\\n]|\\.)*)'\)/y,
      'object',
    ) ??
    readComplex(cursor, /\((-?[\d.]+(?:e[+-]\d+)?)([+-][\d.]+(?:e[+-]\d+)?)j\)/y) ??
    readComplex(cursor, /(?:(0)\+)?(-?[\d.]+)j\b/y)
  );
}
