import { asOption, type Build, type Member } from './builds.ts';
import { Cursor } from './cursor.ts';
import type { Hint } from './hint.ts';
import { bareScalar, type Notation } from './notation.ts';
import type { Scalar, Value } from './value.ts';

/** One bracketed way of printing, such as `[a, b]` or `Map(k -> v)`. Patterns are sticky. */
export interface Form {
  open: string | RegExp;
  close: string | RegExp;
  separator: string | RegExp;
  /** What is really printed between members, where `separator` has to guess which of those end one. */
  gap?: string;
  /** What stands between a key and its value. */
  arrow?: string | RegExp;
  build: Build;
}

export interface Grammar extends Omit<Notation, 'read'> {
  forms: Form[];
  /** Reads a string, a symbol or another value without members. */
  atom(cursor: Cursor, notation: Notation): Value | undefined;
  /** Bare members that the language never prints. They show that the brackets around them are part of a sentence. */
  prose?: RegExp;
}

/** An opening parenthesis, unless it closes with no comma between: `(3)` is an aside. */
export const TUPLE = /\((?![^,()[\]{}\n]{1,80}\))/y;
export const PLAIN_WORDS = /^[\p{L}\d ]+$/u;

/** A closing bracket that may stand after spaces or on a line of its own, and after a last comma. */
export function closing(bracket: string): RegExp {
  return new RegExp(`,?(?:(?<!\\s)\\s+)?${bracket.replace(/[\])}|]/g, '\\$&')}`, 'y');
}

const isBareWord = (value: Value | undefined): value is Scalar =>
  value?.kind === 'scalar' && value.known === 'neither' && value.literal === undefined && !value.type;

function holds(text: string, separator: Form['separator']): boolean {
  const probe = new Cursor(text);
  while (!probe.done && !probe.peek(separator)) probe.position++;
  return !probe.done;
}

/** The notation of a language whose collections are brackets around separated members. */
export function delimitedNotation({ forms, prose, ...grammar }: Grammar): Notation {
  const notation: Notation = {
    ...grammar,
    read: (cursor, hint) => grammar.atom(cursor, notation) ?? readCollection(cursor, hint),
  };
  const formAt = (cursor: Cursor): Form | undefined => forms.find((form) => cursor.peek(form.open));

  function readCollection(cursor: Cursor, hint: Hint | undefined): Value | undefined {
    const form = formAt(cursor);
    if (!form) return undefined;
    const start = cursor.position;
    const value = readForm(cursor, form, hint);
    // Go's `{http://a 1}` opens like a struct with field names, and has none.
    const other = hint && forms.findLast((each) => new Cursor(cursor.text, start).peek(each.open));
    if (!other || other === form || (value?.kind === 'record' && value.items.length === hint.size)) return value;
    if (value && value.kind !== 'record') return value;
    cursor.position = start;
    return readForm(cursor, other, hint);
  }

  function readForm(cursor: Cursor, form: Form, hint: Hint | undefined): Value | undefined {
    return cursor.attempt(() => {
      const start = cursor.position;
      const opening = cursor.take(form.open) ?? '';
      const members = readMembers(cursor, form, hint);
      const value = members && form.build(members, { start, end: cursor.position }, opening);
      if (value && grammar.strings === 'bare') value.maybeText ??= cursor.text.slice(start, cursor.position);
      return value;
    });
  }

  function readMembers(cursor: Cursor, form: Form, hint: Hint | undefined): Member[] | undefined {
    const members: Member[] = [];
    while (!cursor.take(form.close)) {
      const index = members.length;
      const gap = index > 0 && (cursor.take(form.separator) ?? (hint && form.gap && cursor.take(form.gap)));
      if (index > 0 && !gap) return undefined;
      const firstHint = form.build === asOption ? hint : form.arrow ? hint?.keys() : hint?.item(index);
      const first = readPart(cursor, form, form.arrow, firstHint);
      const key = first && form.arrow && cursor.take(form.arrow) ? first : undefined;
      const value = key ? readPart(cursor, form, undefined, hint?.item(index, key)) : first;
      if (!value || (isBareWord(value) && prose?.test(value.text))) return undefined;
      // `[a b]` is two strings or one.
      if (gap === ' ' && !key && isBareWord(value) && isBareWord(members.at(-1)?.value)) value.isUnclear = true;
      members.push({ key, value });
    }
    return members;
  }

  function readPart(cursor: Cursor, form: Form, arrow: Form['arrow'], hint: Hint | undefined): Value | undefined {
    const start = cursor.position;
    const atEnd = (): boolean =>
      Boolean(cursor.peek(form.separator) ?? cursor.peek(form.close) ?? (arrow && cursor.peek(arrow)));
    for (const text of hint?.textsAt(cursor) ?? []) {
      cursor.position = start + text.length;
      if (!atEnd() && !(form.gap && cursor.peek(form.gap))) continue;
      return { ...bareScalar(text, cursor, notation, false), isUnclear: holds(text, form.separator) };
    }
    cursor.position = start;
    const value = notation.read(cursor, hint);
    if (value && atEnd()) return value;
    // Going over a broken collection again as text would take exponential time when they nest.
    if (!value && formAt(cursor)) return undefined;
    for (; !atEnd(); cursor.position++) if (cursor.done || cursor.peek('\n')) return undefined;
    return bareScalar(cursor.text.slice(start, cursor.position), cursor, notation, grammar.strings !== 'bare');
  }

  return notation;
}
