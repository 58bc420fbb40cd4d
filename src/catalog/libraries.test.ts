import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { pinnedLibraries } from './libraries.ts';

const namesIn = (language, source) => pinnedLibraries(language, source).map(({ name }) => name);

test('every pin of a declaration is found, on one line or several, and none in the code', () => {
  expect(namesIn('python', '# dependencies = ["a==1", "b[x]==2"]\nprint("c==3")')).toEqual(['a', 'b[x]']);
  expect(namesIn('python', '# dependencies = [\r\n#   "a==1",\r\n#   "b==2",  # why\r\n# ]\r\n')).toEqual(['a', 'b']);
  expect(namesIn('clojure', ';; deps: a/b {:mvn/version "1"} c.d/e {:mvn/version "2"}')).toEqual(['a/b', 'c.d/e']);
});

test.each([
  ['python', '', 'x'],
  ['python', '# ', ' '],
  ['python', '# dependencies = ', '"#'],
  ['python', '#  "', '=='],
  ['clojure', '', 'x'],
  ['clojure', ';; deps: ', 'x'],
  ['clojure', ';; deps: ', 'a/'],
])('reading a 500 kB line of %s (%j, then %j repeated) comes to an end', (language, start, piece) => {
  const read = () => pinnedLibraries(language, start.padEnd(500_000, piece));
  // A test's own time limit cannot interrupt a regular expression.
  expect(runInNewContext('read()', { read }, { timeout: 20_000 })).toEqual([]);
});
