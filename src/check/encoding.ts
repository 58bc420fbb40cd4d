// How values travel to and from a driver: words separated by spaces, each a tag and its content, with a collection's
// items after it. Any language can read that in a few lines, and no library's idea of text or numbers gets in the way.
//
//   n  t  f        null, true, false           l2 A B   list (L0: Go's nil slice)
//   i-7  c233      integer, Go rune            e2 A B   set
//   d0.5  q7/2     float, fraction or decimal  u2 A B   tuple (U: Go results that end in a boolean)
//   s68.69         text, as hex code points    m1 K V   map (M0: Go's nil map)
//   b0.ff          bytes, in hex               r1 NAME FIELD V   record
//   o V            a present optional          k TYPE NAME RAW   enum member
//   x TEXT         anything else               nu       JavaScript's undefined, from a driver only
import { bool, float, NULL, type Value } from './value.ts';

/** A driver sends a byte that is not valid UTF-8 as this plus the byte. */
const STRAY_BYTE = 0x110000;

function encodeText(value: string): string {
  let word = '';
  for (const character of value) word += `${word ? '.' : ''}${character.codePointAt(0)?.toString(16)}`;
  return `s${word}`;
}

const counted = (tag: string, count: number, parts: string[]): string => [tag + count, ...parts].join(' ');

export function encode(value: Value): string {
  switch (value.kind) {
    case 'null':
      return 'n';
    case 'bool':
      return value.value ? 't' : 'f';
    case 'int':
      return `i${value.value}`;
    case 'float':
      return `d${Object.is(value.value, -0) ? '-0' : value.value}`;
    case 'exact':
      return `q${value.text}`;
    case 'text':
      return encodeText(value.value);
    case 'bytes':
      return `b${value.value.map((byte) => byte.toString(16)).join('.')}`;
    case 'list':
    case 'set':
    case 'tuple':
      return counted({ list: 'l', set: 'e', tuple: 'u' }[value.kind], value.items.length, value.items.map(encode));
    case 'map':
      return counted('m', value.entries.length, value.entries.flat().map(encode));
    case 'record': {
      const fields = value.fields.flatMap(([name, field]) => [encodeText(name), encode(field)]);
      return counted('r', value.fields.length, [encodeText(value.name), ...fields]);
    }
    case 'some':
      return `o ${encode(value.value)}`;
    case 'member':
      return `k ${encodeText(value.type)} ${encodeText(value.name)} ${encode(value.raw)}`;
    case 'opaque':
      return `x ${encodeText(value.text)}`;
  }
}

// One list of arguments is sent to every language, so it is encoded once.
const encoded = new WeakMap<readonly Value[], string>();

export function encodeAll(values: readonly Value[]): string {
  const line = encoded.get(values) ?? values.map(encode).join(' ');
  encoded.set(values, line);
  return line;
}

const hexNumbers = (content: string): number[] => (content ? content.split('.').map((hex) => parseInt(hex, 16)) : []);

function decodeText(content: string): Value & { kind: 'text' } {
  const points = hexNumbers(content);
  let value = '';
  for (const point of points) value += String.fromCodePoint(point < STRAY_BYTE ? point : 0xdc00 + point - STRAY_BYTE);
  return points.some((point) => point >= STRAY_BYTE) ? { kind: 'text', value, broken: true } : { kind: 'text', value };
}

function times<Item>(count: string, read: () => Item): Item[] {
  const items: Item[] = [];
  for (let left = Number(count); left > 0; left--) items.push(read());
  return items;
}

/** Throws if the line is not in this encoding. */
export function decodeAll(line: string): Value[] {
  const words = line ? line.split(' ') : [];
  let position = 0;
  const nextText = (): string => decodeText((words[position++] ?? '').slice(1)).value;
  const nextEntry = (): [Value, Value] => [next(), next()];
  const nextField = (): [string, Value] => [nextText(), next()];

  function next(): Value {
    const word = words[position++] ?? '';
    const content = word.slice(1);
    switch (word[0]) {
      case 'n':
        return content === 'u' ? { kind: 'null', isUndefined: true } : NULL;
      case 't':
      case 'f':
        return bool(word === 't');
      case 'i':
        return { kind: 'int', value: BigInt(content) };
      case 'c':
        return { kind: 'int', value: BigInt(content), rune: true };
      case 'd':
        return float(Number(content.replace(/inf(inity)?/i, 'Infinity')));
      case 'q':
        return { kind: 'exact', text: content };
      case 's':
        return decodeText(content);
      case 'b':
        return { kind: 'bytes', value: hexNumbers(content) };
      case 'l':
        return { kind: 'list', items: times(content, next) };
      case 'L':
        return { kind: 'list', items: [], nil: true };
      case 'e':
        return { kind: 'set', items: times(content, next) };
      case 'u':
        return { kind: 'tuple', items: times(content, next) };
      case 'U':
        return { kind: 'tuple', items: times(content, next), flagged: true };
      case 'm':
        return { kind: 'map', entries: times(content, nextEntry) };
      case 'M':
        return { kind: 'map', entries: [], nil: true };
      case 'r':
        return { kind: 'record', name: nextText(), fields: times(content, nextField) };
      case 'o':
        return { kind: 'some', value: next() };
      case 'k':
        return { kind: 'member', type: nextText(), name: nextText(), raw: next() };
      case 'x':
        return { kind: 'opaque', text: nextText() };
      default:
        throw new Error(`"${word.slice(0, 20)}" is not an encoded value.`);
    }
  }

  const values: Value[] = [];
  while (position < words.length) values.push(next());
  return values;
}
