import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { siteFolder } from './helpers.ts';

const command = resolve('bin/phrasebook.js');

/** Runs `phrasebook scan` in a fresh repository that holds `files`. */
function scan(args, files = {}, input = '') {
  const cwd = test.info().outputPath('project');
  for (const [name, text] of Object.entries({ '.git/HEAD': '', ...files })) {
    mkdirSync(dirname(`${cwd}/${name}`), { recursive: true });
    writeFileSync(`${cwd}/${name}`, text);
  }
  const env = { ...process.env, FORCE_COLOR: '', PHRASEBOOK_SITE: siteFolder };
  return spawnSync('node', [command, 'scan', ...args], { cwd, env, input, encoding: 'utf8', maxBuffer: 2 ** 27 });
}

test('--json has the fixed shape, and reads standard input', () => {
  const { status, stdout } = scan(['-', '--to', 'go', '--json'], {}, 'd.get(k, 0)\nxs[-1]\nsys._getframe()\n');
  expect(status).toBe(0);
  expect(JSON.parse(stdout).files).toMatchObject([
    {
      path: '-',
      findings: [
        { line: 1, endLine: 1, construct: 'dict.get', card: 'dict-get-default', trap: false },
        { line: 2, endLine: 2, construct: 'negative index', card: 'list-index', trap: true },
        { line: 3, endLine: 3, construct: 'sys._getframe', card: null, trap: false },
      ],
    },
  ]);
});

test('a folder honours every .gitignore, skips environments, and goes on past bad files', () => {
  const files = {
    '.gitignore': '*_pb2.py\n/src/build/\n',
    'src/.gitignore': '!kept_pb2.py\n',
    'src/app.py': 'x = 1',
    'src/blob.py': '\0\x01\x02x',
    'src/build/out.py': 'x = 1',
    'src/env/pyvenv.cfg': '',
    'src/env/lib.py': 'x = 1',
    'src/gone_pb2.py': 'x = 1',
    'src/kept_pb2.py': 'x = 1',
  };
  mkdirSync(test.info().outputPath('project/src'), { recursive: true });
  symlinkSync('.', test.info().outputPath('project/src/loop'));
  const { status, stdout } = scan(['src', 'src/app.py', '--json'], files);
  expect(status).toBe(0);
  expect(JSON.parse(stdout).files.map(({ path, error }) => [path, error])).toEqual([
    ['src/app.py', undefined],
    ['src/blob.py', 'It is binary, not text.'],
    ['src/kept_pb2.py', undefined],
  ]);
  expect(scan(['src/build', '--json']).stdout).toContain('src/build/out.py');
});

test('text has places that editors follow, and no escape codes from the input', () => {
  const { stdout } = scan(['.', '--to', 'go'], { 'a\x1b[2J.py': 'xs[-1] # \x1b[31m\n', 'b.py': '\nlast = ys[-1]\n' });
  expect(stdout).toMatch(/^b\.py:2:8: sure: last = ys\[-1\]$/m);
  expect(stdout.trimEnd()).toMatch(/phrasebook check original\.py original\.go$/);
  expect(stdout).not.toContain('\x1b');
});

test('a tree large enough for a second thread keeps its order', () => {
  const names = Array.from({ length: 150 }, (_, index) => `m${1000 + index}.py`);
  const files = Object.fromEntries(names.map((name, index) => [name, `${'\n'.repeat(index)}xs[-1]\n`]));
  const scanned = JSON.parse(scan(['.', '--json'], files).stdout).files;
  expect(scanned.map(({ path, findings }) => [path, findings[0].line])).toEqual(
    names.map((name, index) => [name, index + 1]),
  );
});

test('SARIF has a result for each trap', () => {
  const { runs } = JSON.parse(
    scan(['my app.py', '--to', 'go', '--sarif'], { 'my app.py': 'xs[-1]\nround(x)\n' }).stdout,
  );
  expect(runs[0].results).toMatchObject([
    { ruleId: 'round', level: 'note', locations: [{ physicalLocation: { region: { startLine: 2 } } }] },
    {
      ruleId: 'list-index',
      level: 'warning',
      locations: [{ physicalLocation: { artifactLocation: { uri: 'my%20app.py' } } }],
    },
  ]);
});

const sarif = (args, files) => JSON.parse(scan([...args, '--to', 'go', '--sarif'], files).stdout).runs[0];

test('SARIF fingerprints differ from each other, and hold when code moves down', () => {
  const prints = (code) => sarif(['a.py'], { 'a.py': code }).results.map((result) => result.partialFingerprints);
  const before = prints('xs[-1]\nxs[-1]\n');
  expect(before[0]).not.toEqual(before[1]);
  expect(prints('import os\n\nxs[-1]\nxs[-1]\n')).toEqual(before);
});

test("SARIF keeps within GitHub's limit, and owns up to a failed scan", () => {
  const { results, invocations } = sarif(['a.py'], { 'a.py': 'xs[-1]\n'.repeat(25_003) });
  expect(results).toHaveLength(25_000);
  expect(invocations[0].toolExecutionNotifications[0].message.text).toContain('3 least harmful');
  expect(invocations[0].executionSuccessful).toBe(true);
  expect(sarif(['cart.rb'], { 'cart.rb': 'puts xs[-1]' }).invocations[0].executionSuccessful).toBe(false);
});

test('every format gives the same totals', () => {
  const files = { 'a.py': 'xs[-1] + xs[-2]\na // b + c // d + round(e)\n' };
  const output = (format) => scan(['a.py', '--to', 'go', '--format', format], files).stdout;
  const json = JSON.parse(output('json'));
  expect(json.totals).toEqual({ files: 1, lines: 2, sure: 2, possible: 3 });
  expect(json.files[0].findings.filter(({ trap }) => trap)).toHaveLength(5);
  expect(JSON.parse(output('sarif')).runs[0].results).toHaveLength(5);
  for (const format of ['text', 'markdown']) expect(output(format)).toContain('2 sure, 3 possible');
});

test('the exit status is 1 for nothing found and 2 for bad input', () => {
  expect(scan(['.']).status).toBe(1);
  expect(scan(['missing.py'])).toMatchObject({ status: 2, stderr: expect.stringContaining('no such file') });
  expect(scan(['-', '--to', 'python']).status).toBe(2);
});

test('a repository gives the files that git sees', () => {
  const cwd = test.info().outputPath('project');
  const git = (...args) => expect(spawnSync('git', args, { cwd }).status).toBe(0);
  const names = ['tracked_pb2.py', 'ignored_pb2.py', 'new.py', 'private.py', 'inner/lib.py'];
  scan(['.'], { '.gitignore': '*_pb2.py\n', ...Object.fromEntries(names.map((name) => [name, 'x = 1'])) });
  rmSync(`${cwd}/.git`, { recursive: true });
  git('init');
  git('init', 'inner');
  git('add', '--force', 'tracked_pb2.py');
  const { files } = JSON.parse(
    scan(['.', '--json'], { '.git/HEAD': 'ref: refs/heads/main\n', '.git/info/exclude': 'private.py' }).stdout,
  );
  expect(files.map(({ path }) => path)).toEqual(['inner/lib.py', 'new.py', 'tracked_pb2.py']);
});
