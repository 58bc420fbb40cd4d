import { spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeScratch } from '../src/toolchains/scratch.ts';

function runAs(version, script) {
  const pretend = `data:text/javascript,Object.defineProperty(process.versions,'node',{value:'${version}'})`;
  const env = { ...process.env, PHRASEBOOK_INSTALLING: '1' };
  return spawnSync(process.execPath, ['--import', pretend, script], { env, encoding: 'utf8' });
}

test.each(['18.20.4', '20.18.3', '21.7.3', '22.11.0'])('Node %s is refused before anything is installed', (version) => {
  expect(runAs(version, 'scripts/install-packages.js')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`cannot be built on Node ${version}`),
  });
});

test.each(['20.19.0', '22.12.0', '24.0.0'])('Node %s is accepted', (version) => {
  expect(runAs(version, 'scripts/install-packages.js').status).toBe(0);
});

test('the package asks for the same Node as Vite does', () => {
  const enginesOf = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).engines;
  expect(enginesOf('.')).toEqual(enginesOf('node_modules/vite'));
});

test.skipIf(spawnSync('git', ['--version']).error)('Git set up as on Windows still checks out LF line ends', () => {
  const cwd = makeScratch();
  const git = (...args) => spawnSync('git', ['-c', 'core.autocrlf=true', ...args], { cwd });
  copyFileSync('.gitattributes', join(cwd, '.gitattributes'));
  writeFileSync(join(cwd, 'card.md'), 'one\ntwo\n');
  git('init');
  git('add', '.');
  rmSync(join(cwd, 'card.md'));
  git('checkout', '--', 'card.md');
  expect(readFileSync(join(cwd, 'card.md'), 'utf8')).toBe('one\ntwo\n');
});
