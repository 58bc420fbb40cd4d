import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { lacks } from '../scripts/lacks.ts';
import { findPython } from '../src/toolchains/languages/python.ts';
import { writeFiles } from '../src/toolchains/scratch.ts';
import { siteFolder } from './helpers.ts';

test.describe.configure({ timeout: 240_000 });

async function project(files) {
  const cwd = test.info().outputPath('project');
  // The top of a repository, so that nothing above it is taken for a part of the project.
  mkdirSync(join(cwd, '.git'), { recursive: true });
  await writeFiles(cwd, files);
  const options = {
    cwd,
    env: { ...process.env, FORCE_COLOR: undefined, VIRTUAL_ENV: '', PHRASEBOOK_SITE: siteFolder },
  };
  const command = (args) => [process.execPath, [resolve('bin/phrasebook.js'), 'check', ...args]];
  return {
    cwd,
    listing: () => readdirSync(cwd, { recursive: true }).map(String).sort(),
    start: (...args) => spawn(...command(args), options),
    check: (...args) => spawnSync(...command(args), { ...options, encoding: 'utf8' }),
  };
}

function isRunning(pid) {
  const { stdout } = spawnSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' });
  return /^[^Z]/.test(stdout.trim());
}

test('check finds a difference in a Go module, explains it, and writes nothing', async () => {
  test.skip(lacks('python', 'go'));
  const { check, listing } = await project({
    'shop/__init__.py': '',
    'shop/rates.py': 'SHARES = 2',
    'shop/pricing.py':
      '\uFEFFfrom .rates import SHARES\r\ndef share(cents):\r\n    return cents // SHARES\r\ndef double(n):\r\n    return 2 * n\r\n',
    'go/go.mod': 'module example.com/shop\n\ngo 1.16\n',
    'go/internal/rates/rates.go': 'package rates\nconst Shares = 2',
    'go/pricing/pricing.go':
      'package pricing\nimport "example.com/shop/internal/rates"\nfunc Share(cents int) int { return cents / rates.Shares }\nfunc Twice(n int) int { return add(n, n) }',
    'go/pricing/add.go': 'package pricing\nfunc add(a, b int) int { return a + b }',
    'go/pricing/pricing_test.go': 'package pricing',
  });
  const before = listing();
  const files = ['shop/pricing.py', 'go/pricing/pricing.go'];

  const text = check(...files, '--seed', '7');
  expect(text.stdout).toMatch(/✗ share +differs on \d+ of 500/);
  expect(text.stdout).toContain('share(-1)    Python -1    Go 0');
  expect(text.stdout).toContain('phrasebook show floor-division --to go');
  expect(text.stdout).toContain('--seed 7');
  expect(text.status).toBe(1);

  const json = check(...files, '--function', 'double=Twice', '--seed', '7', '--json');
  expect(JSON.parse(json.stdout)).toMatchObject({
    seed: 7,
    functions: [{ name: 'double', portName: 'Twice', inputs: 500, verdict: 'same', differences: [] }],
  });
  expect(json.status).toBe(0);
  expect(listing()).toEqual(before);
});

test('a crash, an endless loop and a flood each cost one call, and printing costs nothing', async () => {
  test.skip(lacks('python'));
  const names = ['prints', 'exits', 'loops', 'floods', 'eats'];
  const { check } = await project({
    'a.py': names.map((name) => `def ${name}(n: int) -> int: return n`).join('\n'),
    'b.py': `import os
print("loading")
def prints(n): print("@phrasebook returned i1"); os.write(1, b"no newline"); return n
def exits(n): return os._exit(3) if n == 7 else n
def loops(n):
    while n == 7: pass
    return n
def floods(n):
    while n == 7: os.write(1, b"x" * 100_000)
    return n
def eats(n):
    held = []
    while n == 7: held.append(b"x" * 1_000_000)
    return n`,
  });
  const [prints, ...others] = JSON.parse(check('a.py', 'b.py', '--seed', '1', '--json').stdout).functions;
  expect(prints.verdict).toBe('same');
  // On a slow machine the time may run out before the memory does.
  const results = [/ends its process.*status 3/, /does not return within 3 s/, /printing more/, /memory|not return/];
  for (const [index, { name, inputs, differences }] of others.entries()) {
    expect(inputs).toBe(500);
    expect(differences).toMatchObject([{ call: `${name}(7)`, port: expect.stringMatching(results[index]), count: 1 }]);
  }
});

test('no process outlives the command, when it ends or is interrupted', async () => {
  test.skip(lacks('python'));
  const { cwd, check, start } = await project({
    'a.py': 'def quick(n: int): return n\ndef slow(n: int): return n',
    'b.py': `import os, subprocess
child = subprocess.Popen(["sleep", "600"], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
def quick(n): return n
def slow(n):
    print(os.getpid(), child.pid, file=open(__file__ + ".pids", "w"), flush=True)
    while True: pass
print(os.getpid(), child.pid, file=open(__file__ + ".first", "w"), flush=True)`,
  });
  const pidsIn = (name) => (existsSync(join(cwd, name)) && readFileSync(join(cwd, name), 'utf8').match(/\d+/g)) || [];
  expect(check('a.py', 'b.py', '--function', 'slow').stdout).toContain('skipped: the port writes files');
  expect(check('a.py', 'b.py', '--function', 'quick').status).toBe(0);
  expect(pidsIn('b.py.first')).toHaveLength(2);
  await expect.poll(() => pidsIn('b.py.first').filter(isRunning)).toEqual([]);

  const running = start('a.py', 'b.py', '--function', 'slow', '--allow-effects');
  await expect.poll(() => pidsIn('b.py.pids').length, { timeout: 60_000 }).toBe(2);
  running.kill('SIGINT');
  await once(running, 'exit');
  await expect.poll(() => pidsIn('b.py.first').filter(isRunning)).toEqual([]);
});

test('a virtual environment and a Node project are used as they are', async () => {
  test.skip(lacks('python'));
  const { cwd, check } = await project({
    'fees.py': 'from rates import RATE\ndef fee(n: int): return n * RATE',
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'node_modules/rates/package.json': '{}',
    'node_modules/rates/index.js': 'exports.rate = 3;',
    'src/times.ts': 'export const times = (a, b) => a * b;',
    'src/fees.ts': `import { rate } from 'rates';\nimport { times } from '@/times';
export function fee(n: number): string { return times(n, rate); }\nif (require.main === module) process.exit(1);`,
  });
  const python = await findPython({ log() {} });
  spawnSync(python.file, ['-m', 'venv', '--without-pip', '.venv'], { cwd });
  await writeFiles(cwd, { '.venv/lib/python3.14/site-packages/rates.py': 'RATE = 3' });
  expect(check('src/fees.ts', 'fees.py', '--example', 'fee(2)')).toMatchObject({ status: 0, stderr: '' });
});

test('bad input gives its cause and the status 2', async () => {
  const { check } = await project({
    'a.ts': 'export function f(n: number) { return n; }',
    'broken.ts': '\nexport function f(n: number { }',
    'other.ts': 'export function g(n: number) { return n; }',
    'a.rb': '',
  });
  const refusals = [
    [['a.ts', 'broken.ts'], /The port, broken\.ts, does not load:\s+broken\.ts:2:/],
    [['a.ts', 'missing.go'], /There is no file missing\.go/],
    [['a.ts', 'a.rb'], /must end in one of/],
    [['a.ts', 'other.ts'], /No function could be checked/],
    [['a.ts', 'a.ts', '--function', 'g'], /no function named g\. It has: f/],
    [['a.ts', 'a.ts', '--example', 'f(1'], /is not a call/],
    [['a.ts', 'a.ts', '--seed', 'x'], /--seed takes a whole number/],
  ];
  for (const [args, message] of refusals)
    expect(check(...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
