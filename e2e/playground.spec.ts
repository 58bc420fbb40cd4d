import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { picker } from './helpers.ts';
import { button, editor, linkTo, output, phone, run, scripts, sidePane, verdict } from './playground-helpers.ts';

const CARD = 'playground/?card=dict-get-default&from=python&to=clojure';

async function append(page, side, text) {
  await editor(page, side).fill((await editor(page, side).inputValue()) + text);
}

test.describe('with the full editor', () => {
  test('it comes from this site, runs from the keyboard, marks an error and lets the focus out', async ({
    page,
    baseURL,
  }) => {
    const foreign = [];
    page.on(
      'request',
      (request) =>
        request.url().startsWith('http') && !request.url().startsWith(baseURL) && foreign.push(request.url()),
    );
    await page.goto(scripts('console.log([1, 2]);\n'));
    const target = page.locator('.monaco-editor[role=code]').nth(1);
    await target.click();
    await page.keyboard.press('ControlOrMeta+End');
    await page.keyboard.type('oops();');
    await page.keyboard.press('ControlOrMeta+Enter');
    await expect(verdict(page)).toHaveText('Different. TypeScript ended with an error.');
    await expect(output(page, 'Target')).toContainText('oops is not defined');
    await expect(target.locator('.view-line')).toHaveCount(2);
    const [mark, line] = [target.locator('.squiggly-error'), target.locator('.view-line', { hasText: 'oops' })];
    await expect(mark).toBeAttached();
    expect(Math.abs((await mark.boundingBox()).y - (await line.boundingBox()).y)).toBeLessThan(10);

    await page.keyboard.press('Tab');
    await expect(editor(page, 'Target')).toBeFocused();
    await expect(verdict(page)).toHaveText('Edited since the last run.');
    await expect(sidePane(page, 'Target')).toContainText('Esc then Tab');
    await page.keyboard.press('Escape');
    await page.keyboard.press('Tab');
    await expect(output(page, 'Target')).toBeFocused();
    expect(foreign).toEqual([]);
  });

  test('when it cannot be loaded, a plain one works and says so', async ({ page }) => {
    await page.route('**/MonacoEditor*', (route) => route.abort());
    await page.goto(scripts('console.log(1)'));
    await expect(sidePane(page, 'Target')).toContainText('could not be loaded');
    await editor(page, 'Target').fill('console.log(3 - 2)');
    await run(page);
    await expect(verdict(page)).toHaveText(/^Same/);
  });
});

test.describe('on a phone', () => {
  test.use({ ...phone, permissions: ['clipboard-read', 'clipboard-write'] });

  test('typing, deleting, selecting and pasting work, and the first differing value is marked', async ({ page }) => {
    await page.goto(scripts('console.log([1, 2, 3])', ''));
    await editor(page, 'Target').tap();
    await page.keyboard.type('console.log([1, 77x');
    await page.keyboard.press('Backspace');
    await page.evaluate(() => navigator.clipboard.writeText('5, 3])'));
    await page.keyboard.press('ControlOrMeta+Shift+ArrowLeft');
    await page.keyboard.press('ControlOrMeta+V');
    await run(page);
    await expect(verdict(page)).toHaveText(/^Different/);
    await expect(page.locator('.run-output mark')).toHaveText(['2', '5']);
  });

  test('a draft survives a reload, another pair, another card and someone’s link', async ({ page }) => {
    await page.goto(CARD);
    await append(page, 'Target', ';; mine');
    await page.reload();
    await expect(editor(page, 'Target')).toHaveValue(/;; mine$/);
    await picker(page, 'To').selectOption('go');
    await expect(editor(page, 'Target')).toHaveValue(/^package main/);
    await page.goto('playground/?card=enumerate&from=python&to=clojure');
    await expect(editor(page, 'Target')).toHaveValue(/map-indexed/);

    await page.goto(CARD);
    await page.goto(linkTo('python', 'clojure', 'print(1)', '(prn 1)'));
    await expect(editor(page, 'Target')).toHaveValue('(prn 1)');
    await page.getByRole('region', { name: 'Your drafts' }).getByRole('link').click();
    await expect(editor(page, 'Target')).toHaveValue(/;; mine$/);
  });

  test('Reset can be undone after a reload', async ({ page }) => {
    await page.goto(CARD);
    await append(page, 'Target', ';; one two');
    await button(sidePane(page, 'Target'), 'Reset').click();
    await expect(editor(page, 'Target')).not.toHaveValue(/one/);
    await page.reload();
    await button(page, 'Undo reset').click();
    await expect(editor(page, 'Target')).toHaveValue(/;; one two$/);
  });

  test('a shared link restores the pair and the code in a clean browser, and runs nothing', async ({
    page,
    browser,
  }) => {
    await page.goto('playground/?card=dict-get-default&from=go&to=python');
    await append(page, 'Target', '# réussie ✔');
    await button(page, 'Share').click();
    const copied = () => page.evaluate(() => navigator.clipboard.readText());
    await expect.poll(copied).toMatch(/\/playground\/#v1\.[\w-]+$/);

    const visitor = await (await browser.newContext({ ...phone, serviceWorkers: 'block' })).newPage();
    const runtimeFiles = [];
    visitor.on('request', (request) => request.url().endsWith('.gzip') && runtimeFiles.push(request.url()));
    await visitor.goto(await copied());
    await expect(editor(visitor, 'Target')).toHaveValue(/# réussie ✔$/);
    await expect(picker(visitor, 'From')).toHaveValue('go');
    await expect(visitor.getByRole('button', { name: /Keep Go offline · \d+\.\d MB/ })).toBeVisible();
    await expect(verdict(visitor)).toHaveText(/^Run compares/);
    expect([runtimeFiles, visitor.url()]).toEqual([[], await copied()]);
  });

  test('a damaged link, an oversized one and an unknown card are each explained', async ({ page }) => {
    for (const [address, cause] of [
      [scripts('console.log(1)').slice(0, -12), 'cut short'],
      [scripts(' '.repeat(5_000_000)), '500 kB'],
      ['playground/?card=no-such-card', 'no card named “no-such-card”'],
    ]) {
      await page.goto(address);
      await expect(page.getByRole('alert')).toContainText(cause);
      await expect(editor(page, 'Source')).toBeEditable();
    }
  });

  test('with storage blocked the person is told, and editing and running still work', async ({ page }) => {
    await page.addInitScript(() =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Blocked', 'SecurityError');
        },
      }),
    );
    await page.goto(scripts('console.log(2)'));
    await editor(page, 'Target').fill('console.log(1 + 1)');
    await expect(page.getByRole('alert')).toContainText('not being saved');
    await run(page);
    await expect(verdict(page)).toHaveText(/^Same/);
  });

  test('Scala shows its recording until it is edited, and then the command that runs it', async ({ page }) => {
    await page.goto('playground/?card=dict-get-default&from=clojure&to=scala');
    await run(page);
    await expect(verdict(page)).toHaveText(/^Same.*Scala’s output is recorded/);
    await expect(sidePane(page, 'Source')).toContainText('Not the JVM');
    await expect(sidePane(page, 'Target')).toContainText('Recorded on Scala 3');
    await append(page, 'Target', '  println(1)');
    await run(page);
    await expect(verdict(page)).toHaveText(/^Not compared/);
    await expect(output(page, 'Target')).toBeEmpty();
    await expect(sidePane(page, 'Target')).toContainText('scala run main.scala');

    await append(page, 'Target', ' // since the run');
    const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Save main.scala').click()]);
    expect(readFileSync(await file.path(), 'utf8')).toMatch(/since the run$/);
  });

  test('the output and the editor scroll to the difference and to the error', async ({ page }) => {
    const counting = (odd) => `for (let n = 0; n < 200; n++) console.log(n === 150 ? ${odd} : n);`;
    const isShown = (element) => {
      const [inner, outer] = [element, element.closest('pre, .editor')].map((each) => each.getBoundingClientRect());
      return inner.top >= outer.top && inner.top < outer.bottom;
    };
    await page.goto(scripts(counting(150), counting(-1)));
    await run(page);
    await expect.poll(() => output(page, 'Target').locator('mark').evaluate(isShown)).toBe(true);

    await editor(page, 'Target').fill(`${'\n'.repeat(60)}${counting('oops')}${'\n'.repeat(60)}`);
    await run(page);
    for (const part of ['.failure', '.error-line'])
      await expect.poll(() => sidePane(page, 'Target').locator(part).evaluate(isShown)).toBe(true);
  });

  test('Stop keeps the keyboard’s focus', async ({ page }) => {
    await page.goto(scripts('for (;;);'));
    await button(page, 'Run').click();
    await expect(button(page, 'Stop')).toBeEnabled();
    await button(page, 'Stop').press('Enter');
    await expect(verdict(page)).toHaveText('Stopped.');
    await expect(button(page, 'Stop')).toBeFocused();
  });
});
