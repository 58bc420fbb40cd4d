import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeScratch } from '../toolchains/scratch.ts';
import { markAsBuilt, reasonToKeep } from './out-folder.ts';

test('the build refuses a folder of other files, and leaves them', () => {
  const out = makeScratch();
  writeFileSync(join(out, 'thesis.txt'), 'mine');
  const { status, stderr } = spawnSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts', '--out', out]);
  expect([status, readdirSync(out)]).toEqual([2, ['thesis.txt']]);
  expect(String(stderr)).toContain(`${out} is neither empty nor an earlier build`);
});

test('a new folder, an empty one and an earlier build may be emptied, until something is added', () => {
  const out = makeScratch();
  expect([reasonToKeep(join(out, 'new')), reasonToKeep(out)]).toEqual([undefined, undefined]);
  cpSync('public', out, { recursive: true });
  mkdirSync(join(out, 'assets'));
  expect(reasonToKeep(out)).toBeUndefined();
  markAsBuilt(out);
  expect(reasonToKeep(out)).toBeUndefined();
  writeFileSync(join(out, 'CNAME'), 'example.org');
  expect(reasonToKeep(out)).toContain('CNAME');
});

test.each(['public', '.', 'package.json'])('the project’s own %s is kept', (path) => {
  expect(reasonToKeep(path)).toContain(path);
});
