import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { lacks } from '../../../../scripts/lacks.ts';
import { findGo } from '../../../toolchains/languages/go.ts';
import { browserLimitBehind } from '../../browser-limits.ts';
import { explainImports } from './explain-imports.ts';

test.each([
  ['mapz', false],
  ['encoding/jsno', false],
  ['net/smtp', true],
  ['github.com/google/uuid', true],
])('a failure to import %s is the browser’s: %s', (path, isLimit) => {
  const message = explainImports(`main.go:3:8: could not import ${path} (open : no such file or directory)`);
  expect(message).toContain(`main.go:3:8: package ${path} is not`);
  expect(browserLimitBehind('go', { kind: 'compile', message }) !== undefined).toBe(isLimit);
});

// After changing Go's version, run this with `-u` to write the file again.
test.skipIf(lacks('go'))('the list of standard packages is Go’s', async () => {
  const { file } = await findGo({ log() {} });
  const env = { ...process.env, GOOS: 'linux', CGO_ENABLED: '0' };
  const listed = execFileSync(file, ['list', 'std'], { encoding: 'utf8', env });
  await expect(listed.replace(/^.*\b(internal|vendor)\b.*\n/gm, '')).toMatchFileSnapshot('standard-packages.txt');
});
