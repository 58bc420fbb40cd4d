import { asList, asMap, asMapOrSet, asRecord, asSequence, asSet, type Build } from '../builds.ts';
import { closing, delimitedNotation, PLAIN_WORDS, TUPLE } from '../delimited.ts';
import { literalReader } from '../literals.ts';
import { readPythonAtom } from './python-atoms.ts';

const separator = /,\s*/y;
const closeParenthesis = /,?\)/y;

/** `deque([1], maxlen=3)` and `defaultdict(<class 'int'>, {})` stand for the collection among their arguments. */
const asWrappedCollection: Build = (members, span, opening) => {
  const inner = members.find(({ value }) => value.kind !== 'scalar')?.value;
  if (inner) return { ...inner, ...span };
  return (opening.endsWith('set(') ? asSet : asMap)(members, span, opening);
};

export const python = delimitedNotation({
  strings: 'quoted',
  literal: literalReader(
    {
      True: 'true',
      False: 'false',
      None: 'null',
      inf: 'infinity',
      '-inf': '-infinity',
      nan: 'nan',
    },
    { exponent: /^\d(?:\.\d*[1-9])?e[+-]\d\d+$/, plain: [-4, 16] },
  ),
  prose: PLAIN_WORDS,
  // As NumPy and reprlib shorten a long sequence, and pprint a deep one.
  cutShort:
    /(?<=, )\.\.\.(?=, |[\])}])|(?<=[\d.] )\.\.\.(?= +-?\d[\d. e+-]{0,80}\])|(?<=': |, |\[)(?:\[\.\.\.\]|\{\.\.\.\})(?=[,\]}])/g,
  calls: { quotes: 'repr(x)', type: 'type(x)', whole: 'print(list(x))' },
  atom: readPythonAtom,
  forms: [
    { open: /\[\s*/y, close: closing(']'), separator, build: asList },
    { open: TUPLE, close: closeParenthesis, separator, build: asSequence },
    {
      open: /\{\s*/y,
      close: closing('}'),
      separator,
      arrow: /:\s*/y,
      build: asMapOrSet,
    },
    {
      open: /(?:set|frozenset|frozendict|deque|Counter|OrderedDict|defaultdict|mappingproxy|array|o?dict_(?:keys|values|items))\(/y,
      close: ')',
      separator,
      arrow: '=',
      build: asWrappedCollection,
    },
    { open: /[A-Z][\w.<>]*\(|namespace\(/y, close: ')', separator, arrow: '=', build: asRecord },
  ],
});
