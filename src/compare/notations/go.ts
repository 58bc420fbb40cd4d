import { asList, asMap, asRecord, asSet, type Build } from '../builds.ts';
import { delimitedNotation } from '../delimited.ts';
import { literalReader } from '../literals.ts';
import { COMPLEX, readComplex } from '../notation.ts';
import { EITHER_QUOTED, readNamed, readQuoted } from '../quoted.ts';

/** Go has no set type: its people use a map whose values are all `struct{}{}`. */
const asMapOrSet: Build = (members, span, opening) => {
  const keys = members.flatMap(({ key, value }) =>
    key && value.kind === 'record' && value.items.length === 0 ? [{ value: key }] : [],
  );
  return keys.length > 0 && keys.length === members.length ? asSet(keys, span, opening) : asMap(members, span, opening);
};

// Strings are bare, so a space ends a map's value only after a value that cannot go on, or before the next key.
const nextEntry = /(?<=[\]}"']|:(?:-?[\d.]+(?:e[+-]\d+)?|true|false|<nil>)) | (?=[^\s:\]]+:|["'[{])/y;

const TIME = /(\d{4}-\d\d-\d\d \d\d:\d\d:[\d.]+ [+-]\d{4} [A-Z]{3,5})/y;

export const go = delimitedNotation({
  strings: 'bare',
  literal: literalReader(
    {
      true: 'true',
      false: 'false',
      '<nil>': 'null',
      nil: 'null',
      '+Inf': 'infinity',
      '-Inf': '-infinity',
      NaN: 'nan',
    },
    { exponent: /^\d(?:\.\d*[1-9])?e[+-]\d\d+$/, plain: [-4, 6], dropsPoint: true },
  ),
  calls: { quotes: '%q', type: '%T', fields: '%+v' },
  atom: (cursor) =>
    readQuoted(cursor, EITHER_QUOTED) ??
    readComplex(cursor, COMPLEX) ??
    (cursor.isInsideValue ? readNamed(cursor, TIME, 'object') : undefined),
  forms: [
    // As %#v prints them.
    { open: /map\[\w+\](?:interface \{\}|[\w.[\]*]+)\{/y, close: '}', separator: ', ', arrow: ':', build: asMapOrSet },
    { open: /(?:\[\d*\])+(?:interface \{\}|[\w.*]+)\{/y, close: '}', separator: ', ', build: asList },
    { open: /&?\w+\.\w+\{/y, close: '}', separator: ', ', arrow: ':', build: asRecord },
    // As %v, %+v and %q print them.
    { open: /&?map\[/y, close: ']', separator: nextEntry, gap: ' ', arrow: ':', build: asMapOrSet },
    { open: /&?\[/y, close: ']', separator: ' ', build: asList },
    { open: /&?\{(?=[A-Za-z_]\w*:)/y, close: '}', separator: / (?=[A-Za-z_]\w*:)/y, arrow: ':', build: asRecord },
    { open: /&?\{/y, close: '}', separator: ' ', build: asRecord },
  ],
});
