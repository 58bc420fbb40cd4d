import { expect, test } from '@playwright/test';
import { button, check, editor, linkTo, phone, verdict } from './playground-helpers.ts';

test.use(phone);

const results = (page) => page.getByLabel('Check results');
const HALF = 'def half(n: int) -> int:\n    print("halving")\n    return n // 2\n';

test('a phrase opens as two functions, whose difference is explained and can be mended', async ({ page }) => {
  test.slow();
  await page.goto('idioms/floor-division/?to=go');
  await page.getByRole('link', { name: 'Change and check' }).click();
  await expect(editor(page, 'Source')).toHaveValue('def answer(a: int, b: int):\n    return a // b\n');
  await check(page);
  await expect(verdict(page)).toHaveText(/^Different\. answer differs on \d+ of 500 inputs/);
  await expect(results(page).getByRole('row').last()).toContainText(/answer\(-?\d, -?\d\)-\d-?\d/);
  await expect(results(page).getByRole('link', { name: 'Integer division rounds toward zero' })).toBeVisible();

  await editor(page, 'Target').fill('package main\n\nfunc answer(a, b int) int {\n\treturn (a - (a%b+b)%b) / b\n}\n');
  await expect(verdict(page)).toHaveText('Edited since the last run.');
  await check(page);
  await expect(verdict(page)).toHaveText(/^Same\. answer agreed on 500 inputs/);
});

test("a difference on the browser's Clojure is unconfirmed, and a skipped function is named", async ({ page }) => {
  const words = 'def words(text: str) -> list[str]:\n    return text.split(",")\n';
  const port =
    '(ns shop (:require [clojure.string :as s]))\n(defn words [text] (println text) (s/split text #"," -1))\n';
  await page.goto(linkTo('python', 'clojure', HALF + words, port));
  await check(page);
  await expect(verdict(page)).toHaveText(/^Same, apart from half, which could not be checked\. words agreed/);
  await expect(results(page)).toContainText('half Skipped: the port has no function of that name.');

  await editor(page, 'Target').fill(`${port}(defn half [n] (quot n 2))`);
  await check(page);
  await expect(verdict(page)).toHaveText(/^Different, but unconfirmed.* half differs/);
  await expect(results(page).getByRole('row').last()).toContainText('half(-1)-10');
});

test('TypeScript is checked in the browser, and Stop ends a check that hangs', async ({ page }) => {
  await page.goto(linkTo('python', 'typescript', HALF, 'while (true) {}\nfunction half(n: number) { return n; }'));
  await button(page, 'Check').click();
  await expect(verdict(page)).toHaveText('Checking…');
  await button(page, 'Stop').click();
  await expect(verdict(page)).toHaveText('Stopped.');

  await editor(page, 'Target').fill('function half(n: number): number {\n  return Math.floor(n / 2);\n}\n');
  await check(page);
  await expect(verdict(page)).toHaveText(/^Same\. half agreed/);
});

test('what cannot be checked says why', async ({ page }) => {
  await page.goto('playground/?new&from=python&to=scala');
  await check(page);
  await expect(verdict(page)).toContainText('The Python editor is empty');
  await editor(page, 'Source').fill(HALF);
  await editor(page, 'Target').fill('def half(n: Int) = n / 2');
  await check(page);
  await expect(verdict(page)).toContainText('Scala does not run in a browser');

  await page.goto(linkTo('python', 'python', HALF, '\ndef half(n:\n'));
  await check(page);
  await expect(verdict(page)).toContainText('does not compile or load');
  await expect(results(page)).toContainText('line 2');
});
