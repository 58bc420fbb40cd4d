import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { axeViolations } from './axe.ts';
import { picker } from './helpers.ts';
import { button, editor, linkTo, phone, scripts } from './playground-helpers.ts';

const NEW = 'playground/?new&from=python&to=clojure';
const CARD = 'playground/?card=dict-get-default&from=python&to=clojure';

const list = (page) => page.getByRole('region', { name: 'Your drafts' });
const draftLink = (page, name?) => list(page).getByRole('link', { name });

test('in the full editor, no keystroke is lost when a new draft is first saved, and Enter indents a form', async ({
  page,
}) => {
  await page.goto(NEW);
  await page.locator('.monaco-editor[role=code]').nth(1).click();
  await page.keyboard.type('(defn f [x]\n(let [a 1\nb 2]\n(+ a b)))\n(f 1)');
  await expect(page).toHaveURL(/draft=/);
  const stored = await page.evaluate(() => Object.entries(localStorage).find(([key]) => key.includes('.own.'))[1]);
  expect(JSON.parse(stored).programs.clojure).toBe('(defn f [x]\n  (let [a 1\n        b 2]\n    (+ a b)))\n(f 1)');
});

test.describe('on a phone', () => {
  test.use(phone);

  test('New opens an empty pair, and drafts are named, listed, deleted and brought back', async ({ page }) => {
    await page.goto(CARD);
    for (const name of ['First', 'Second']) {
      await page.getByRole('link', { name: 'New', exact: true }).click();
      await expect(editor(page, 'Source')).toHaveValue('');
      await editor(page, 'Target').pressSequentially(`(prn "${name}"\n1)`);
      await page.getByLabel('Draft name').fill(name);
    }
    await page.reload();
    await expect(editor(page, 'Target')).toHaveValue('(prn "Second"\n     1)');
    await expect(draftLink(page)).toHaveText(['Second', 'First']);

    await button(page, 'Delete Second').click();
    await expect(editor(page, 'Target')).toHaveValue('');
    await expect(draftLink(page)).toHaveText(['First']);
    await expect(button(page, 'Undo deleting Second')).toBeFocused();
    expect(await axeViolations(page)).toEqual([]);
    await page.keyboard.press('Enter');
    await draftLink(page, 'Second').click();
    await expect(editor(page, 'Target')).toHaveValue(/Second/);

    await picker(page, 'To').selectOption('go');
    await editor(page, 'Target').fill('// go');
    await picker(page, 'To').selectOption('clojure');
    await expect(editor(page, 'Target')).toHaveValue(/Second/);
  });

  for (const [where, address] of Object.entries({ 'a draft': NEW, 'a card': CARD, 'a link': scripts('1') })) {
    test(`a second tab on ${where} never replaces the first one’s program`, async ({ page, context }) => {
      await page.goto(address);
      await editor(page, 'Target').fill('one');
      await expect(draftLink(page)).toHaveCount(1);
      const other = await context.newPage();
      await other.goto(page.url());
      await expect(editor(other, 'Target')).toHaveValue('one');
      await editor(other, 'Target').fill('two');
      await expect(page.getByText('Another tab changed')).toBeVisible();
      await editor(other, 'Target').fill('two more');
      await editor(page, 'Source').fill('mine');
      await Promise.all([page.reload(), other.reload()]);
      await expect(editor(page, 'Target')).toHaveValue('one');
      await expect(editor(other, 'Target')).toHaveValue('two more');
      await expect(editor(other, 'Source')).not.toHaveValue('mine');
      await expect(draftLink(page)).toHaveCount(2);
    });
  }

  test('drafts are downloaded, and loaded in another browser', async ({ page, browser, baseURL }) => {
    await page.goto(CARD);
    await editor(page, 'Target').fill(';; réussie');
    const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Download all').click()]);

    const other = await (await browser.newContext({ ...phone, baseURL, serviceWorkers: 'block' })).newPage();
    await other.goto(NEW);
    const chooser = list(other).locator('input[type=file]');
    await chooser.setInputFiles({ name: 'main.py', mimeType: 'text/plain', buffer: Buffer.from('print(1)') });
    await expect(other.getByRole('alert')).toContainText('main.py was not loaded. It is not JSON');
    await chooser.setInputFiles(await file.path());
    await draftLink(other).click();
    await expect(editor(other, 'Target')).toHaveValue(';; réussie');
    await expect(editor(other, 'Source')).toHaveValue(/\.get\(/);
  });

  test('an edit made after changing a link’s language reopens in that language', async ({ page }) => {
    await page.goto(linkTo('python', 'clojure', 'print(1)', '(prn 1)'));
    await expect(editor(page, 'Target')).toHaveValue('(prn 1)');
    await picker(page, 'From').selectOption('ruby');
    await editor(page, 'Source').fill('p 1');
    await page.goto(CARD);
    await draftLink(page).click();
    await expect(editor(page, 'Source')).toHaveValue('p 1');
    await expect(editor(page, 'Target')).toHaveValue('(prn 1)');
  });

  test('what the first release stored opens whole', async ({ page }) => {
    const { link, shared, stored } = JSON.parse(readFileSync('src/playground/drafts/version-1.fixture.json', 'utf8'));
    await page.goto(NEW);
    await page.evaluate((entries) => Object.assign(localStorage, entries), stored);
    await page.goto(`playground/${link}`);
    await expect(editor(page, 'Source')).toHaveValue(shared.source);
    for (const [key, text] of Object.entries(stored)) {
      const { title, code, setAside } = JSON.parse(text);
      if (setAside) continue;
      await draftLink(page, title).click();
      await expect(editor(page, 'Target'), key).toHaveValue(code);
    }
    await page.goto(CARD);
    await button(page, 'Undo reset').click();
    await expect(editor(page, 'Source')).toHaveValue('# reset\n');
  });
});
