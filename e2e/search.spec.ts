import { expect, test } from '@playwright/test';
import { pane, picker, results, searchBox, visit } from './helpers.ts';

test('a query and Enter show the Clojure form, at an address that opens the same in a clean browser', async ({
  page,
  browser,
}) => {
  await visit(page, './');
  await expect(searchBox(page)).toBeFocused();
  await page.keyboard.type('dict.get default');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/idioms\/dict-get-default\/\?from=python&to=clojure$/);
  await expect(pane(page, 'clojure')).toContainText('(get stock item 10)');
  await expect(page.locator('main')).toBeFocused();

  const clean = await browser.newPage();
  await visit(clean, page.url());
  await expect(pane(clean, 'clojure')).toContainText('(get stock item 10)');
  await clean.close();
});

test('what is typed and entered before the app has loaded is not lost', async ({ page }) => {
  const { promise: typed, resolve } = deferred();
  await page.route('**/assets/*.js', (route) => typed.then(() => route.continue()));
  await page.goto('./?from=python&to=go', { waitUntil: 'commit' });
  await searchBox(page).fill('dict.get default');
  await page.keyboard.press('Enter');
  resolve();
  await expect(page).toHaveURL(/idioms\/dict-get-default\/\?from=python&to=go$/);
});

function deferred() {
  let resolve;
  return { promise: new Promise((done) => (resolve = done)), resolve };
}

test('slash focuses the box, arrows move, Enter opens, and Back returns to the results', async ({ page }) => {
  await visit(page, 'idioms/enumerate/');
  await page.keyboard.press('/');
  await page.keyboard.type('sort');
  await expect(page).toHaveURL(/\?q=sort&/);
  await expect(results(page).first()).toContainText(/sort/i);
  await page.keyboard.press('ArrowDown');
  const marked = page.locator('li[aria-current] a');
  await expect(marked).toHaveText(await results(page).nth(1).innerText());
  const title = await marked.innerText();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
  await page.goBack();
  await expect(searchBox(page)).toHaveValue('sort');
  await expect(results(page).first()).toBeVisible();
});

test('results show highlighted code, from the index of the chosen pair alone', async ({ page }) => {
  const loaded = [];
  page.on('request', (request) => loaded.push(/data\/search\/([\w-]+)/.exec(request.url())?.[1]));
  await visit(page, './?q=zipWithIndex&from=python&to=scala');
  await expect(page.getByLabel('Search results').locator('pre mark').first()).toHaveText('zipWithIndex');
  expect([...new Set(loaded.filter(Boolean))].sort((a, b) => a.localeCompare(b))).toEqual([
    'python',
    'scala',
    'shared',
  ]);
});

test('language names choose the pair, until the picker is used', async ({ page }) => {
  await visit(page, './');
  await searchBox(page).fill("what is python's enumerate in golang");
  await expect(picker(page, 'To')).toHaveValue('go');
  await expect(results(page).first()).toHaveAttribute('href', /idioms\/enumerate\/\?from=python&to=go/);
  await picker(page, 'To').selectOption('scala');
  await expect(results(page).first()).toHaveAttribute('href', /idioms\/enumerate\/\?from=python&to=scala/);
});

test('a pair that a question chose can be undone, and does not outlast its search', async ({ page }) => {
  await visit(page, './?q=enumerate+in+scala&from=python&to=go');
  await page.getByRole('link', { name: 'Undo, and search Python → Go' }).click();
  await expect(searchBox(page)).toHaveValue('enumerate');
  await expect(picker(page, 'To')).toHaveValue('go');

  await searchBox(page).fill('enumerate in scala');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/idioms\/enumerate\/\?from=python&to=scala/);
  await searchBox(page).fill('zip');
  await expect(page).toHaveURL(/\?q=zip&from=python&to=go/);
});

test('a pasted line is answered in its own names, with its difference', async ({ page }) => {
  await visit(page, './?from=python&to=scala');
  await searchBox(page).fill('middle = (low_end + high_end) // 2');
  const first = page.getByLabel('Search results').getByRole('listitem').first();
  await expect(first).toContainText('lowEnd + highEnd');
  await searchBox(page).fill('len(title.strip())');
  await expect(page.getByLabel('Search results')).toContainText('Differs when');
});

test('a card without the source language shows its target alone', async ({ page }) => {
  await visit(page, './?q=shuffle&from=haskell&to=scala');
  await expect(page.getByLabel('Search results').getByRole('listitem').first()).toContainText(
    'No Haskell on this card',
  );
});

test('a slash that begins a query stays, and Enter opens the nearest when nothing answers', async ({ page }) => {
  await visit(page, './');
  await page.keyboard.type('/usr/bin');
  await expect(searchBox(page)).toHaveValue('/usr/bin');
  // That has no answer either, so its results could be taken for the next query's.
  await visit(page, './');
  await searchBox(page).fill('Bloom filter');
  await expect(page.getByRole('status')).toContainText('No good answer');
  const title = await results(page).first().innerText();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
});

test('reload and Back keep the place in the results', async ({ page }) => {
  await page.setViewportSize({ width: 1000, height: 500 });
  await visit(page, './?q=list&from=python&to=go');
  const place = () => page.evaluate(() => Math.round(scrollY));
  await results(page).nth(8).scrollIntoViewIfNeeded();
  const before = await place();
  expect(before).toBeGreaterThan(200);
  await results(page).nth(8).click();
  await expect(page).not.toHaveURL(/q=list/);
  await page.goBack();
  await expect.poll(place).toBe(before);
  await page.reload();
  await expect(page.getByRole('button', { name: 'Copy' }).first()).toBeAttached();
  await expect.poll(place).toBe(before);
});

test('a miss says so, a long query is cut, and markup stays text', async ({ page }) => {
  await visit(page, './?q=zzzzqqqq');
  await expect(page.getByRole('status')).toContainText('No good answer');
  await searchBox(page).fill(`<img src=x onerror=alert(1)> ${'sort '.repeat(500)}`);
  await expect(page.getByRole('status')).toContainText('cut to its first 300 characters');
  await expect(page.locator('main img')).toHaveCount(0);
});

test('a table row is found and opens at its anchor', async ({ page }) => {
  await visit(page, './?q=sqlalchemy&from=python&to=go');
  await results(page).first().click();
  await expect(page).toHaveURL(/tables\/libraries\/\?from=python&to=go#/);
  await expect(page.locator(`[id="${new URL(page.url()).hash.slice(1)}"]`)).toBeInViewport();
});

test('a link to a search is answered before the app is asked for, and its text stays text', async ({ page }) => {
  await page.route(/assets\/(?!first-answer).*\.js/, (route) => route.abort());
  await page.goto(`./?${new URLSearchParams({ q: 'prices.get("<img src=x>", 0)', from: 'python', to: 'scala' })}`);
  await expect(page.getByLabel('Search results').getByText('prices.getOrElse("<img src=x>", 0)')).toBeVisible();
  await expect(page.locator('main img')).toHaveCount(0);
  await expect(searchBox(page)).toHaveValue('prices.get("<img src=x>", 0)');
});

test('the app still starts when that script cannot be had', async ({ page }) => {
  await page.route(/first-answer/, (route) => route.abort());
  await visit(page, './?q=zip&from=python&to=go');
  await expect(results(page).first()).toHaveAttribute('href', /idioms\/zip\//);
});
