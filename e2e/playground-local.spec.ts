import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, test } from '@playwright/test';
import { siteFolder } from './helpers.ts';
import { button, check, editor, linkTo, output, phone, run, sidePane, verdict } from './playground-helpers.ts';

test.use({ ...phone, permissions: ['clipboard-read', 'clipboard-write'] });
test.describe.configure({ mode: 'default' });

let server;
let address;

test.beforeAll(async () => {
  const args = ['--import', 'tsx', 'src/cli/main.ts', 'serve', '--run-local', '--port', '0'];
  server = spawn(process.execPath, args, { env: { ...process.env, PHRASEBOOK_SITE: siteFolder } });
  address = new URL(/http\S+/.exec(String(await once(server.stdout, 'data')))[0]);
});
test.afterAll(() => server.kill());

test('edited Scala and JVM Clojure run on this computer, and the token stays out of links', async ({ page }) => {
  test.slow();
  await page.goto(`${address.origin}/playground/?card=dict-get-default&from=clojure&to=scala`);
  await expect(page.getByText('open the address that the server printed')).toBeVisible();
  await page.goto(address.href);
  await page.goto(`${address.origin}/playground/?card=dict-get-default&from=clojure&to=scala`);
  await editor(page, 'Source').fill('(prn (.nextInt (java.util.Random. 1) 100))');
  await editor(page, 'Target').fill('@main def run(): Unit = println(java.util.Random(1).nextInt(100))');
  await run(page);
  await expect(verdict(page)).toHaveText('Same. Both printed these values.');
  await expect(output(page, 'Target')).toHaveText('85');
  await expect(sidePane(page, 'Source')).toContainText(/Clojure 1\.12\S* on this computer/);

  await button(page, 'Share').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(/\/playground\/#v1\.[\w-]+$/);
});

test('the token leaves the address, lasts through a reload and in a second tab, and reaches no other port', async ({
  page,
  context,
}) => {
  const token = address.searchParams.get('token');
  await page.goto(`${address.href}&q=zip`);
  expect(page.url()).toContain('q=zip');
  expect(page.url()).not.toContain(token);

  await page.goto(`${address.origin}/?token=stale`);
  for (const tab of [page, await context.newPage()]) {
    await tab.goto(`${address.origin}/playground/?card=dict-get-default&from=clojure&to=scala`);
    await tab.reload();
    await expect(tab.getByLabel('Where Clojure runs')).toHaveValue('local');
  }

  const neighbour = createServer((request, response) => response.end(JSON.stringify(request.headers)));
  await once(neighbour.listen(0, '127.0.0.1'), 'listening');
  const received = await (await page.goto(`http://127.0.0.1:${neighbour.address().port}/`)).text();
  neighbour.close();
  expect(received).toContain('user-agent');
  expect(received).not.toContain(token);
  expect(await context.cookies()).toEqual([]);
});

test('code from a link runs natively only after a confirmation, even once it is edited', async ({ page }, info) => {
  const proof = info.outputPath('proof');
  await page.goto(address.href);
  await page.goto(`${address.origin}/${linkTo('typescript', 'python', 'console.log(1)', 'print(1)')}`);
  await editor(page, 'Target').fill(`open(${JSON.stringify(proof)}, "w")\nprint(1)`);
  await page.reload();
  await page.getByLabel('Where Python runs').selectOption('local');
  const sent = [];
  page.on('request', (request) => request.method() === 'POST' && sent.push(request));

  await button(page, 'Run').click();
  await expect(page.getByRole('dialog', { name: 'Run code from a link' })).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Run code from a link' })).toBeHidden();
  await button(page, 'Run').click();
  await expect(button(page, 'I trust this code')).toBeVisible();
  expect([sent.length, existsSync(proof)]).toEqual([0, false]);

  await button(page, 'I trust this code').click();
  await expect(verdict(page)).toHaveText(/^Same/);
  expect(existsSync(proof)).toBe(true);
});

test('Check asks before it runs a link’s Scala on this computer', async ({ page }) => {
  test.slow();
  await page.goto(address.href);
  const link = linkTo('python', 'scala', 'def size(s: str):\n    return len(s)\n', 'def size(s: String) = s.length\n');
  await page.goto(`${address.origin}/${link}`);
  await button(page, 'Check').click();
  await button(page, 'I trust this code').click();
  await expect(page.getByLabel('Check results')).toContainText('Text is counted in UTF-16 units', { timeout: 200_000 });
  await editor(page, 'Target').fill('def size(s: String) = s.codePointCount(0, s.length)\n');
  await check(page);
  await expect(verdict(page)).toHaveText(/^Same\. size agreed on 500 inputs/);
});
