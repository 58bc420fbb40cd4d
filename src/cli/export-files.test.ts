import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeScratch } from '../toolchains/scratch.ts';
import { writeExport } from './export-files.ts';

function exportOverChanged(change) {
  const path = join(makeScratch(), 'SKILL.md');
  writeExport({ [path]: '# One\n\nold\n' }, false);
  writeFileSync(path, change(readFileSync(path, 'utf8')));
  writeExport({ [path]: '# One\n\nnew\n' }, false);
  return readFileSync(path, 'utf8');
}

test.each([
  ['untouched', (text) => text],
  ['checked out with CRLF and a byte order mark', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['emptied', () => ''],
])('an earlier export that is %s is replaced', (_, change) => {
  expect(exportOverChanged(change)).toContain('new');
});

test.each([
  ['a changed word', (text) => text.replace('old', 'odd')],
  ['a line after the digest', (text) => `${text}mine\n`],
  ['other text altogether', () => 'mine'],
])('a file with %s is refused by name', (_, change) => {
  expect(() => exportOverChanged(change)).toThrow(/SKILL\.md has been edited[^]*--force/);
});
