import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { builtJson, pane, siteFolder, visit } from './helpers.ts';

const painted = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

const shiftsOf = (page) =>
  page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().map((entry) => entry.value);
  });

test('a card that arrives in pieces does not shift', async ({ page }) => {
  const html = readFileSync(`${siteFolder}/idioms/dict-get-default/index.html`, 'utf8');
  // Python comes first in the file, and this address shows it second.
  const cut = html.indexOf('data-language="go"', html.indexOf('class="panes"'));
  let sendRest;
  const server = createServer((request, response) => {
    if (!request.url.startsWith('/?')) return response.writeHead(404).end();
    sendRest = () => response.end(html.slice(cut));
    return response.writeHead(200, { 'content-type': 'text/html' }).write(html.slice(0, cut));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/?from=go&to=python`, { waitUntil: 'commit' });
    await expect(pane(page, 'python')).toBeAttached();
    await painted(page);
    sendRest();
    await expect(pane(page, 'go')).toBeVisible();
    await painted(page);
    expect(await shiftsOf(page)).toEqual([]);
  } finally {
    server.close();
    server.closeAllConnections();
  }
});

for (const address of [
  'idioms/floor-division/?from=python&to=go',
  'idioms/floor-division/?from=go&to=clojure',
  'idioms/str-split/?from=python&to=scala,go',
  'idioms/dict-pop/?from=haskell&to=scala',
  'categories/strings/?from=python&to=scala',
  'categories/numbers/?from=go&to=python',
  'categories/maps/?from=ruby&to=clojure',
]) {
  test(`${address} reads the same before and after the app loads`, async ({ page }) => {
    const shown = () =>
      page.locator('main').evaluate((main) =>
        [...main.querySelectorAll('h1, h2, p, pre, dd, code, [role=row], .warning')]
          .map((element) => [element.getBoundingClientRect(), element])
          .filter(([box]) => box.height > 0)
          .map(([{ x, y }, { innerText }]) => `${x} ${y} ${innerText.split(/\s+/).sort().join(' ').trim()}`)
          .sort(),
      );
    await page.route('**/assets/*.js', (route) => route.abort());
    await page.goto(address);
    const before = await shown();
    expect(before.length).toBeGreaterThan(5);
    await page.unrouteAll();
    await visit(page, address);
    expect(await shown()).toEqual(before);
  });
}

const cards = builtJson('api/cards.json').cards.map((card) => {
  const html = readFileSync(`${siteFolder}/${card.url}index.html`, 'utf8');
  return { ...card, bytes: gzipSync(html).length, omitted: /<html [^>]*data-omitted="([\w-]+)/.exec(html)?.[1] };
});

test('every card reads from 15 kB', () => {
  expect(cards.filter(({ bytes }) => bytes > 15_000).map(({ id }) => id)).toEqual([]);
});

test('the largest card shows even a language that its HTML leaves out, and nothing moves', async ({ page }) => {
  const weight = ({ bytes, omitted }) => (omitted ? 2 * bytes : bytes);
  const [card] = cards.filter(({ snippets }) => snippets.python).sort((a, b) => weight(b) - weight(a));
  const language = card.omitted ?? Object.keys(card.snippets).at(-1);
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  await visit(page, `${card.url}?from=${language}&to=python`);
  await expect(pane(page, language)).toBeVisible();
  await painted(page);
  expect(await shiftsOf(page)).toEqual([]);
  expect(problems).toEqual([]);
});
