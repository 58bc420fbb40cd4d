import type { Cursor } from './cursor.ts';
import { objectScalar, textScalar } from './notation.ts';
import type { Scalar, ScalarType } from './value.ts';

export const DOUBLE_QUOTED = /"(?:[^"\\\n]|\\.)*"/y;
export const EITHER_QUOTED = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/y;

const ESCAPE = /\\(?:x([\da-f]{2})|u([\da-f]{4})|U(00[\da-f]{6})|u\{([\da-f]{1,6})\}|(.))/gi;
const CONTROLS: Record<string, string> = { n: '\n', t: '\t', r: '\r', f: '\f', b: '\b', v: '\v', a: '\x07', e: '\x1b' };

export function unescape(body: string): string {
  return body.replace(
    ESCAPE,
    (escape, byte?: string, short?: string, long?: string, braced?: string, other?: string) => {
      if (other !== undefined) return CONTROLS[other] ?? (/\w/.test(other) ? escape : other);
      const code = Number.parseInt(byte ?? short ?? long ?? braced ?? '', 16);
      return code <= 0x10ffff ? String.fromCodePoint(code) : escape;
    },
  );
}

export function readQuoted(cursor: Cursor, pattern: RegExp): Scalar | undefined {
  const start = cursor.position;
  const quoted = cursor.take(pattern);
  return quoted === undefined ? undefined : textScalar(unescape(quoted.slice(1, -1)), start, cursor);
}

/** Reads a long string that a pretty-printer broke into several, with `joint` between them. */
export function readJoined(cursor: Cursor, pattern: RegExp, joint: RegExp): Scalar | undefined {
  const first = readQuoted(cursor, pattern);
  if (!first || !cursor.isInsideValue) return first;
  const readNext = (): Scalar | undefined => (cursor.take(joint) ? readQuoted(cursor, pattern) : undefined);
  let { text } = first;
  for (let next = cursor.attempt(readNext); next; next = cursor.attempt(readNext)) text += next.text;
  return textScalar(text, first.start, cursor);
}

/** Reads a symbol, a date or another value that stands for the text in its pattern's first group. */
export function readNamed(cursor: Cursor, pattern: RegExp, type?: ScalarType): Scalar | undefined {
  const start = cursor.position;
  const groups = cursor.takeGroups(pattern);
  return groups && (type === 'object' ? objectScalar : textScalar)(unescape(groups[1] ?? ''), start, cursor, type);
}
