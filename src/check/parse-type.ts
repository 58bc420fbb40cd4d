import type { Type } from './type.ts';
import { bool, float, int, NULL, text, type Value } from './value.ts';

const WORD = /\s*(\/(?:[^/\\]|\\.)+\/|'[^']*'|-?\d+(?:\.\d+)?|\.\.|\w+|\S)/gy;

/** Reads the type of a phrase's hole, such as `map[str, list[int(0..9)]]`. docs/phrases.md lists the forms. */
export function parseType(source: string): Type {
  const words = [...source.matchAll(WORD)].map(([, word = '']) => word);
  const refuse = (wanted: string): never => {
    throw new Error(`In the type \`${source}\`, expected ${wanted} at \`${words[0] ?? 'the end'}\`.`);
  };
  const skip = (word: string): boolean => words[0] === word && Boolean(words.shift());
  const expect = (word: string): boolean => skip(word) || refuse(`\`${word}\``);
  const number = (): number | undefined => (/^-?\d/.test(words[0] ?? '') ? Number(words.shift()) : undefined);

  function listOf<Item>(open: string, read: () => Item, close: string): Item[] {
    expect(open);
    const items = [read()];
    while (skip(',')) items.push(read());
    expect(close);
    return items;
  }

  function bounds(): { min?: number; max?: number; pattern?: string } {
    if (!skip('(')) return {};
    const pattern = words[0]?.startsWith('/') ? words.shift()?.slice(1, -1) : undefined;
    const min = number();
    const max = pattern === undefined && expect('..') ? number() : undefined;
    expect(')');
    return { min, max, pattern };
  }

  function literal(): Value {
    const whole = number();
    if (whole !== undefined) return Number.isInteger(whole) ? int(whole) : float(whole);
    return words[0]?.startsWith("'") ? text(words.shift()?.slice(1, -1) ?? '') : refuse('a literal');
  }

  function required(): Type {
    if (/^['\d-]/.test(words[0] ?? '')) {
      const values = [literal()];
      while (skip('|')) values.push(literal());
      return { kind: 'choice', values };
    }
    const name = /^[A-Z]/.test(words[0] ?? '') && words.shift();
    if (name) {
      const field = (): [string, Type] => [words.shift() ?? '', (expect(':'), type())];
      return { kind: 'record', name, fields: listOf('{', field, '}') };
    }
    const inner = (): Type => listOf('[', type, ']')[0] ?? refuse('a type');
    if (skip('bool')) return { kind: 'bool' };
    if (skip('char')) return { kind: 'char' };
    if (skip('int')) return { kind: 'int', ...bounds() };
    if (skip('long')) return { kind: 'int', wide: true, ...bounds() };
    if (skip('float')) return { kind: 'float', ...bounds() };
    if (skip('str')) return { kind: 'text', ...bounds() };
    if (skip('bytes')) return { kind: 'bytes', ...bounds() };
    if (skip('list')) return { kind: 'list', item: inner(), ...bounds() };
    if (skip('vector')) return { kind: 'list', indexed: true, item: inner(), ...bounds() };
    if (skip('sorted')) return { kind: 'list', indexed: true, sorted: true, item: inner(), ...bounds() };
    if (skip('set')) return { kind: 'set', item: inner(), ...bounds() };
    if (skip('tuple')) return { kind: 'tuple', items: listOf('[', type, ']') };
    if (!skip('map')) refuse('a type');
    const [key, value] = listOf('[', type, ']');
    return key && value ? { kind: 'map', key, value, ...bounds() } : refuse('a key type and a value type');
  }

  function type(): Type {
    const value = required();
    return skip('?') ? { kind: 'optional', value } : value;
  }

  const parsed = type();
  return words.length === 0 ? parsed : refuse('nothing more');
}

/** Plain data, as YAML or JSON gives it, as a value of a type. Gives nothing if it has another shape. */
export function valueFromData(type: Type, data: unknown): Value | undefined {
  const each = (types: (Type | undefined)[], parts: unknown[]): Value[] | undefined => {
    const values = parts.flatMap((part, index) => (types[index] && valueFromData(types[index], part)) ?? []);
    return values.length === types.length ? values : undefined;
  };
  if (type.kind === 'optional') return data === null ? NULL : valueFromData(type.value, data);
  if (typeof data === 'boolean') return bool(data);
  if (typeof data === 'number') return type.kind === 'float' || !Number.isInteger(data) ? float(data) : int(data);
  if (typeof data === 'string') {
    return type.kind === 'bytes' ? { kind: 'bytes', value: [...new TextEncoder().encode(data)] } : text(data);
  }
  if (Array.isArray(data)) {
    if (type.kind === 'bytes') return { kind: 'bytes', value: [...Uint8Array.from(data)] };
    if (type.kind !== 'tuple' && !('item' in type)) return undefined;
    const items = each(type.kind === 'tuple' ? type.items : data.map(() => type.item), data);
    return items && { kind: type.kind, items };
  }
  const fields: Record<string, unknown> = Object(data);
  if (type.kind === 'record') {
    const values = each(
      type.fields.map(([, field]) => field),
      type.fields.map(([name]) => fields[name]),
    );
    return (
      values && {
        kind: 'record',
        name: type.name,
        fields: type.fields.map(([name], index) => [name, values[index] ?? NULL]),
      }
    );
  }
  if (type.kind !== 'map') return undefined;
  const entries = Object.entries(fields).flatMap(([key, value]): [Value, Value][] => {
    const [first, second] = each([type.key, type.value], [type.key.kind === 'int' ? Number(key) : key, value]) ?? [];
    return first && second ? [[first, second]] : [];
  });
  return entries.length === Object.keys(fields).length ? { kind: 'map', entries } : undefined;
}
