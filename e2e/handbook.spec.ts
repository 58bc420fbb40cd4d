import { expect, test } from '@playwright/test';
import { axeViolations } from './axe.ts';

async function open(page, address) {
  await page.goto(address);
  await expect(page.locator('.site:not(.not-ready)')).toBeVisible();
}

test('a table follows the pair, and its rows lead to cards', async ({ page }) => {
  await open(page, 'tables/?from=python&to=go');
  await page.getByRole('link', { name: 'Errors', exact: true }).click();
  await expect(page.getByRole('columnheader')).toHaveText(['Task', 'Python', 'Go']);
  await expect(page.locator('#wrap')).toContainText('%w');

  await page.getByLabel('Columns').selectOption('rust');
  await expect(page.locator('#wrap')).toContainText('map_err');

  await page.locator('#raise').getByRole('button').click();
  await expect(page.getByText('Roc (not run)')).toBeVisible();

  await page.locator('#wrap .card-link').click();
  await expect(page).toHaveURL(/idioms\/exception-chaining\/\?from=python&to=go/);
});

test('a linked row is shown below the header, which stays in view', async ({ page }) => {
  await open(page, 'tables/libraries/?from=python&to=scala#dates');
  const header = page.getByRole('columnheader', { name: 'Scala' });
  await expect(page.locator('#dates')).toBeInViewport({ ratio: 0.9 });
  await expect(header).toBeInViewport();
  const [above, row] = [await header.boundingBox(), await page.locator('#dates').boundingBox()];
  expect(row.y).toBeGreaterThanOrEqual(above.y + above.height);
});

test('the filter finds imports and symbols, and offers search when nothing matches', async ({ page }) => {
  await open(page, 'tables/libraries/');
  await page.getByLabel('Filter rows').fill('BS4');
  await expect(page.getByRole('rowheader')).toHaveText([/Parsing HTML/]);

  await page.getByLabel('Filter rows').fill('<b>&nothing');
  await page.getByRole('link', { name: 'Search the whole site' }).click();
  await expect(page.locator('#search')).toHaveValue('<b>&nothing');

  await open(page, 'tables/rust-ownership/?from=go&to=rust');
  await page.getByLabel('Filter rows').fill('weak<t>');
  await expect(page.getByRole('rowheader')).toHaveText([/back to the parent/]);
});

test('a guide shows verified cards with their output, and labels what was not run', async ({ page }) => {
  await open(page, 'guides/testing-a-port/?from=python&to=go');
  await expect(page.locator('#golden .output pre')).toHaveText(['wrong for []', 'wrong for []', 'wrong for [250]']);

  await open(page, 'guides/builds/?from=go&to=python');
  await expect(page.locator('#manifest figcaption')).toHaveText([/go\.modNot run/, /pyproject\.tomlNot run/]);
  await expect(page.getByRole('main')).not.toContainText('Leiningen');
});

test('a guide or section for another pair says so, and offers that pair', async ({ page }) => {
  await open(page, 'guides/ownership/?from=python&to=go');
  await expect(page.getByText('not about Python → Go, so it is shown for Python → Rust')).toBeVisible();

  await open(page, 'guides/builds/?from=python&to=go#leiningen');
  await page.getByRole('button', { name: 'Switch to Python → Clojure' }).click();
  await expect(page.locator('#leiningen')).toContainText('project.clj');
});

test('ticks are remembered for each pair, shared between tabs, and can be got back', async ({ page, context }) => {
  const item = (tab) => tab.getByRole('checkbox', { name: /why you are porting/ });
  await open(page, 'guides/porting-workflow/?from=python&to=go');
  await item(page).check();
  await page.reload();
  await expect(item(page)).toBeChecked();

  const other = await context.newPage();
  await open(other, 'guides/porting-workflow/?from=python&to=scala');
  await expect(item(other)).not.toBeChecked();
  await open(other, 'guides/porting-workflow/?from=python&to=go');
  await other.getByRole('checkbox', { name: /Draw the modules/ }).check();
  await expect(page.getByText(/^2 of \d+ done/)).toBeVisible();

  await page.getByRole('button', { name: 'Clear ticks' }).click();
  await expect(item(other)).not.toBeChecked();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(2);
});

test('the checklist works with damaged storage that refuses writes', async ({ page }) => {
  await page.addInitScript(() => {
    localStorage.setItem('phrasebook.checklist.porting-workflow.python.clojure', '{"ticked":7}');
    Storage.prototype.setItem = () => {
      throw new Error('full');
    };
  });
  await open(page, 'guides/porting-workflow/');
  await page.getByRole('checkbox').first().check();
  await expect(page.getByText(/^1 of \d+ done.*not storing ticks/)).toBeVisible();
});

test('a decision tree leads to a card by keyboard', async ({ page }) => {
  await open(page, 'guides/ownership/?from=typescript&to=rust');
  await page
    .locator('.tree')
    .getByRole('link', { name: /^Arc<Mutex/ })
    .press('Enter');
  await expect(page).toHaveURL(/idioms\/shared-counter\/\?from=typescript&to=rust/);
});

for (const address of [
  'guides/',
  'tables/concurrency/',
  'tables/zero-values/',
  'guides/ownership/',
  'guides/porting-workflow/',
  'guides/builds/',
  'guides/let-it-crash/',
]) {
  test(`${address} fits a small phone and passes axe`, async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 740 });
    await open(page, address);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
    expect(await axeViolations(page, 'main')).toEqual([]);
  });
}
