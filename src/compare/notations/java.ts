import { asList, asMap, asOption, asRecord } from '../builds.ts';
import { delimitedNotation } from '../delimited.ts';
import { JVM_NUMBERS, literalReader } from '../literals.ts';

export const java = delimitedNotation({
  strings: 'bare',
  literal: literalReader(
    {
      true: 'true',
      false: 'false',
      null: 'null',
      'Optional.empty': 'null',
      'OptionalInt.empty': 'null',
      'OptionalLong.empty': 'null',
      'OptionalDouble.empty': 'null',
      Infinity: 'infinity',
      '-Infinity': '-infinity',
      NaN: 'nan',
    },
    JVM_NUMBERS,
  ),
  calls: { quotes: 'quotes around each string', type: 'x.getClass()' },
  atom: () => undefined,
  forms: [
    { open: '[', close: ']', separator: ', ', build: asList },
    { open: '{', close: '}', separator: ', ', arrow: '=', build: asMap },
    { open: /Optional(?:Int|Long|Double)?\[/y, close: ']', separator: /(?!)/y, build: asOption },
    { open: /[A-Z]\w*\[/y, close: ']', separator: /, (?=\w+=)/y, arrow: '=', build: asRecord },
  ],
});
