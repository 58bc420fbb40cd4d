import { expect, test } from 'vitest';
import { outcomeOf } from '../../running/outcome.ts';
import { RuntimeError } from '../../runtimes/runtime-error.ts';
import { runSide } from './run-side.ts';
import { verdictOf } from './verdict.ts';

const original = { code: '(prn 1/3)', recording: { output: '1/3\n', toolchain: '1.12' } };

function run(code, answer, more = {}) {
  const side = { language: 'clojure', original, ...more };
  const prepared = { run: async () => answer, dispose() {} };
  const browser = { open: () => (answer instanceof Error ? Promise.reject(answer) : { prepare: () => prepared }) };
  return runSide(side, code, 'browser', { browser });
}

const ran = (language, output, more) => ({ language, output, origin: 'local', notes: [], ...more });

test('where the browser gets a card wrong, the recording is shown and the difference is named', async () => {
  expect(await run(original.code, { output: '0.33\n' })).toMatchObject({
    origin: 'recorded',
    output: '1/3\n',
    notes: ['In the browser it prints “0.33” where the real toolchain prints “1/3”.'],
  });
});

test('a recording never stands in for edited code', async () => {
  const offline = new RuntimeError('No connection.');
  expect(await run(original.code, offline)).toMatchObject({ origin: 'recorded', notes: ['No connection.'] });
  expect(await run('(prn 2)', offline)).toMatchObject({ origin: 'none', output: '' });
  expect(await run('edited', offline, { language: 'scala' })).toMatchObject({ origin: 'none', output: '' });
});

test('an edit of a card that is known to differ carries a warning into the verdict', async () => {
  const result = await run('(prn 2)', { output: '2\n' }, { original: { ...original, mismatch: 'it is wrong' } });
  expect(result.notes[0]).toContain('it is wrong');
  expect(verdictOf(ran('python', '2\n'), { ...result, language: 'clojure' }, 'values').detail).toContain('unreliable');
});

test('what only the JVM has is not blamed on the program', async () => {
  const failure = { kind: 'runtime', message: 'Not in the browser, at (main.clj:1).' };
  const result = await run('(java.util.Random.)', { output: '', failure });
  expect(verdictOf(ran('python', ''), { ...result, language: 'clojure' }, 'values').word).toBe('Not compared');
});

test.each(['compile', 'runtime', 'limit'])('a %s failure is never Same, even on both sides alike', (kind) => {
  const failed = ran('go', '1\n', { failure: { kind, message: 'oops' } });
  const fine = ran('go', '1\n');
  for (const pair of [
    [failed, fine],
    [fine, failed],
    [failed, failed],
  ]) {
    expect(verdictOf(...pair, 'values').word).toBe('Different');
  }
});

test('the verdict names the first differing value, and respects a card that asks for exact text', () => {
  const [python, clojure] = [ran('python', "ok\n{'a': [1, 2]}\n"), ran('clojure', 'ok\n{:a [1 3]}\n')];
  expect(verdictOf(python, clojure, 'values').detail).toBe('On line 2, Python printed 2 and Clojure printed 3.');
  const alike = [ran('python', '[1, 2]\n'), ran('clojure', '[1 2]\n')];
  expect(['values', 'exact'].map((mode) => verdictOf(...alike, mode).word)).toEqual(['Same', 'Different']);
});

test('on a card that expects a failure status, two programs that succeed are compared', () => {
  const ended = (status) => ran('go', '', outcomeOf({ stdout: 'a\n', stderr: 'b\n', status }, { exit: 2 }));
  expect(verdictOf(ended(0), ended(0), 'values').word).toBe('Same');
  expect(verdictOf(ended(2), ended(0), 'values')).toMatchObject({
    word: 'Different',
    detail: expect.stringContaining('exit status 0'),
  });
  expect(verdictOf(ended(0), ended(1), 'values').detail).toBe('Go ended with an error.');
});
