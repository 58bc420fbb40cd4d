import { wrapped } from './notation.ts';
import type { Entries, Entry, Fields, Span, Value } from './value.ts';

export interface Member {
  key?: Value;
  value: Value;
}

/** Makes a value of what stood between two brackets, if the members are of the kind that it needs. */
export type Build = (members: Member[], span: Span, opening: string) => Value | undefined;

export const keyless = (members: Member[]): Value[] | undefined =>
  members.some((member) => member.key) ? undefined : members.map((member) => member.value);

function itemsOf(kind: 'sequence' | 'set', isList?: boolean): Build {
  return (members, span) => {
    const items = keyless(members);
    return items && { kind, items, isList, ...span };
  };
}

/** For a tuple, and for the list of a language that uses lists as tuples. */
export const asSequence = itemsOf('sequence');
export const asList = itemsOf('sequence', true);
export const asSet = itemsOf('set');

export const asMap: Build = (members, span) => {
  const entries = members.flatMap(({ key, value }): Entry[] => (key ? [[key, value]] : []));
  return entries.length === members.length ? { kind: 'map', entries, ...span } : undefined;
};

/** Braces hold a map in some languages and a set in the same ones. */
export const asMapOrSet: Build = (...parts) => asMap(...parts) ?? asSet(...parts);

/** The map that a list of key-value pairs makes, if that is what the items are. */
export function mapOfPairs(items: Value[], span: Span): Entries | undefined {
  const entries = items.flatMap((item): Entry[] => {
    const [key, value, ...rest] = item.kind === 'sequence' ? item.items : [];
    return key && value && rest.length === 0 ? [[key, value]] : [];
  });
  return entries.length === items.length ? { kind: 'map', entries, ...span } : undefined;
}

/** A tuple whose first item is a name, such as `{point,1,2}`, is also the record of that name. */
export const asTaggedTuple: Build = (members, span) => {
  const items = keyless(members);
  const [tag, ...rest] = items ?? [];
  const name = tag?.kind === 'scalar' && /^[a-z]\w*$/.test(tag.text) ? tag.text : undefined;
  const reading: Fields | undefined = name ? { kind: 'record', name, items: rest, ...span } : undefined;
  return items && { kind: 'sequence', items, reading, ...span };
};

/** The record's name is the last word before its opening bracket. */
export const asRecord: Build = (members, span, opening) => {
  const names = members.flatMap(({ key }) => (key?.kind === 'scalar' ? [key.text] : []));
  return {
    kind: 'record',
    name: /\b(\w+)\W*$/.exec(opening)?.[1],
    fields: names.length > 0 && names.length === members.length ? names : undefined,
    items: members.map((member) => member.value),
    ...span,
  };
};

/** For brackets that only group, as in `Just (-1)`. */
export const asContents: Build = (members, span) => {
  const [only, ...others] = keyless(members) ?? [];
  return only && others.length === 0 ? { ...only, ...span } : undefined;
};

/** For a wrapper such as `Some(x)`, which stands for what it holds. */
export const asOption: Build = (...parts) => {
  const contents = asContents(...parts);
  return contents && wrapped(contents);
};
