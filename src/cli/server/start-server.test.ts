import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { makeScratch } from '../../toolchains/scratch.ts';
import { startServer } from './start-server.ts';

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
  });
  afterAll(() => server.close());

  const post = (body, headers = {}) =>
    ask(
      `${origin}/local/run`,
      { method: 'POST', headers: { origin, authorization, ...headers } },
      typeof body === 'string' ? body : JSON.stringify(body),
    );
  const python = (source) => ({ language: 'python', source });
  const eventsOf = async (response) => (await textOf(response)).trim().split('\n').map(JSON.parse);

  test('the printed address sets no cookie, and a wrong token is dropped before the page sees it', async () => {
    expect(server.address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\da-f]{48}$/);
    const { headers } = await ask(`${server.address}&q=zip`, {});
    expect(headers['set-cookie']).toBeUndefined();
    expect((await ask(`${origin}/?token=${'0'.repeat(48)}&q=zip`, {})).headers.location).toBe('/?q=zip');
  });

  test('a program runs on the real toolchain with its input', async () => {
    const events = await eventsOf(await post({ ...python('print(input().upper())'), run: { stdin: 'hi\n' } }));
    expect(events.at(-1)).toEqual({
      kind: 'done',
      outcome: { output: 'HI\n' },
      toolchain: expect.stringMatching(/^3\.14/),
    });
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
    expect(await textOf(await post({ language: 'cobol', source: '' }))).toContain('language');
    expect(await textOf(await post(python('#'.repeat(600_000))))).toContain('500 kB');
  });

  test('endless output is stopped at the limit', async () => {
    const { outcome } = (await eventsOf(await post(python('while True: print("x" * 999)')))).at(-1);
    expect([outcome.output.length, outcome.failure.kind]).toEqual([100_000, 'limit']);
  });

  test('output streams, and hanging up ends the program and its children', async () => {
    const source = `import os, subprocess, sys, time
child = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(60)"])
print(f"pids {os.getpid()} {child.pid} end")
time.sleep(60)`;
    let received = '';
    for await (const chunk of (await post(python(source))).iterator()) if ((received += chunk).includes(' end')) break;
    const pids = /pids (\d+) (\d+)/.exec(received).slice(1);
    // A killed process stays listed, as a zombie, until something collects it.
    const living = () =>
      spawnSync('ps', ['-o', 'stat=', '-p', pids.join()])
        .stdout.toString()
        .match(/^\s*[^Z\s]/gm);
    await expect.poll(living, { timeout: 15_000 }).toBeNull();
  });
});
