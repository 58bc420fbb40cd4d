import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { lacks } from '../../../scripts/lacks.ts';
import { openLocalRunner } from '../../playground/run/local-server.ts';
import { singleFile } from '../../running/project.ts';
import { runOnce } from '../../running/run-once.ts';
import { makeScratch } from '../../toolchains/scratch.ts';
import { startServer } from './start-server.ts';

const browser = vi.hoisted(() => ({ headers: {} }));
vi.mock('../../ui/local-token.ts', () => ({ tokenHeaders: () => browser.headers }));

const scratch = makeScratch();
const folder = join(scratch, 'site');
mkdirSync(join(folder, 'card'), { recursive: true });
writeFileSync(join(scratch, 'secret.txt'), 'secret');
writeFileSync(join(folder, 'index.html'), 'front '.repeat(1000));
writeFileSync(join(folder, 'card/index.html'), 'card');
writeFileSync(join(folder, '404.html'), 'helpful');

/** Unlike fetch, this sends any Host header and leaves the path as it is. */
const ask = (address, options, body) =>
  new Promise((resolve, reject) => request(address, options, resolve).on('error', reject).end(body));
const textOf = async (response) => Buffer.concat(await response.toArray()).toString();

describe('the static site', () => {
  let server;
  beforeAll(async () => void (server = await startServer({ folder, port: 0 })));
  afterAll(() => server.close());

  test('is compressed, adds a missing slash and has its own page for a wrong address', async () => {
    expect((await fetch(server.address)).headers.get('content-encoding')).toMatch(/gzip|br/);
    expect((await ask(server.address, { path: '/card?to=go' })).headers.location).toBe('/card/?to=go');
    expect((await ask(server.address, { path: '//card' })).headers.location).toBe('/card/');
    for (const path of ['/nothing/', '/../secret.txt', '/%2e%2e/secret.txt', '/..%2fsecret.txt', '/%']) {
      const response = await ask(server.address, { path });
      expect([path, response.statusCode, await textOf(response)]).toEqual([path, 404, 'helpful']);
    }
  });

  test('runs nothing', async () => {
    expect((await ask(`${server.address}local/run`, { method: 'POST' }, '{}')).statusCode).toBe(405);
  });
});

describe('with --run-local', () => {
  let server;
  let origin;
  let authorization;
  beforeAll(async () => {
    server = await startServer({ folder, port: 0, runLocal: true });
    ({ origin } = new URL(server.address));
    authorization = `Bearer ${new URL(server.address).searchParams.get('token')}`;
    browser.headers = { origin, authorization };
  });
  afterAll(() => server.close());

  const post = (body, headers = {}) =>
    ask(
      `${origin}/local/run`,
      { method: 'POST', headers: { origin, authorization, ...headers } },
      typeof body === 'string' ? body : JSON.stringify(body),
    );
  const python = (source) => ({ action: 'prepare', language: 'python', project: singleFile('python', source) });
  const openPython = () => openLocalRunner(new URL(origin), 'python');
  const runPython = async (source, options) => runOnce(await openPython(), singleFile('python', source), {}, options);

  test('the printed address sets no cookie, and a wrong token is dropped before the page sees it', async () => {
    expect(server.address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\da-f]{48}$/);
    const { headers } = await ask(`${server.address}&q=zip`, {});
    expect(headers['set-cookie']).toBeUndefined();
    expect((await ask(`${origin}/?token=${'0'.repeat(48)}&q=zip`, {})).headers.location).toBe('/?q=zip');
  });

  test.skipIf(lacks('python'))(
    'a program is prepared once, runs with each input, and is gone once disposed',
    async () => {
      const runner = await openPython();
      expect(runner.version).toMatch(/^3\.14/);
      const files = { 'main.py': 'from loud import loud; print(loud(input()))', 'loud.py': 'loud = str.upper' };
      const program = await runner.prepare({ files, main: 'main.py', libraries: [] });
      expect(await program.run({ stdin: 'hi\n' })).toEqual({ output: 'HI\n' });
      const long = await program.run({ stdin: 'a'.repeat(1_000_000) }, { timeMs: Infinity, outputBytes: Infinity });
      expect(long.output).toHaveLength(1_000_001);
      await program.dispose();
      await expect(program.run()).rejects.toThrow('no longer has this program');
    },
  );

  test.skipIf(lacks('python'))('programs that are never disposed of make room for new ones', async () => {
    const runner = await openPython();
    const programs = [];
    for (let n = 0; n <= 32; n++) programs.push(await runner.prepare(singleFile('python', `print(${n})`)));
    await expect(programs[0].run()).rejects.toThrow('no longer has this program');
    expect(await programs[1].run()).toEqual({ output: '1\n' });
  });

  test.each([
    ['no token', () => ({ authorization: '' })],
    ['a wrong token', () => ({ authorization: `Bearer ${'0'.repeat(48)}` })],
    ['no origin', () => ({ origin: '' })],
    ['the sandbox’s origin', () => ({ origin: 'null' })],
    ['another port’s origin', () => ({ origin: 'http://127.0.0.1:1' })],
    ['another host name', () => ({ host: 'rebound.test', origin: 'http://rebound.test' })],
  ])('a request with %s is refused', async (_, headers) => {
    expect((await post(python('print(1)'), headers())).statusCode).toBe(403);
  });

  test('bad and oversized requests are refused with their cause', async () => {
    expect(await textOf(await post('{'))).toContain('not JSON');
    expect(await textOf(await post({ action: 'open', language: 'cobol' }))).toContain('language');
    expect(await textOf(await post(python('#'.repeat(600_000))))).toContain('500 kB');
    expect(await textOf(await post(' '.repeat(20_000_001)))).toContain('20 MB');
  });

  test.skipIf(lacks('python'))('endless output is stopped at the limit', async () => {
    const outcome = await runPython('while True: print("x" * 999)');
    expect([outcome.output.length, outcome.failure.kind]).toEqual([100_000, 'limit']);
  });

  test.skipIf(lacks('python'))('output streams, and hanging up ends the program and its children', async () => {
    const source = `import os, subprocess, sys, time
child = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(60)"])
print(f"pids {os.getpid()} {child.pid} end")
time.sleep(60)`;
    const stop = new AbortController();
    const onOutput = (text) => text.includes('end') && stop.abort();
    const { output, failure } = await runPython(source, { signal: stop.signal, onOutput });
    expect(failure.message).toBe('Stopped.');
    const pids = /pids (\d+) (\d+)/.exec(output).slice(1);
    // A killed process stays listed, as a zombie, until something collects it.
    const living = () =>
      spawnSync('ps', ['-o', 'stat=', '-p', pids.join()])
        .stdout.toString()
        .match(/^\s*[^Z\s]/gm);
    await expect.poll(living, { timeout: 15_000 }).toBeNull();
  });
});
