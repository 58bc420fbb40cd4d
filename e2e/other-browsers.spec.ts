// The main paths in Firefox and WebKit. They find things by their public labels, so that a redesign leaves them be.
import { expect, test } from '@playwright/test';
import { By, Key, until } from 'selenium-webdriver';
import { linkTo, scripts } from './playground-helpers.ts';
import { otherBrowsers } from './webdriver.ts';

const labelled = (label) => By.css(`[aria-label="${label}"]`);
const button = (name) =>
  By.xpath(`//button[(normalize-space()="${name}" or @aria-label="${name}") and not(@disabled)]`);
const PATIENCE = { timeout: 90_000 };

for (const [name, withBrowser] of Object.entries(otherBrowsers)) {
  test(`the main paths work in ${name}`, async ({ baseURL }) => {
    test.setTimeout(400_000);
    await withBrowser(async (browser) => {
      const find = (locator) => browser.wait(until.elementLocated(locator), PATIENCE.timeout);
      // Found afresh on each try, since the app may have replaced the element.
      const expectText = (locator, pattern) =>
        expect(async () => expect(await browser.findElement(locator).getText()).toMatch(pattern)).toPass(PATIENCE);
      const press = (label) => expect(() => browser.findElement(button(label)).click()).toPass(PATIENCE);
      async function open(address) {
        await browser.get('about:blank');
        await browser.get(baseURL + address);
      }

      await test.step('search, and a card', async () => {
        await open('?from=python&to=clojure');
        await find(By.css('input[type=search]')).sendKeys('dict.get default');
        await find(By.css('[aria-label="Search results"] a[href*="idioms/dict-get-default/"]')).click();
        await browser.wait(until.urlContains('idioms/dict-get-default/'), PATIENCE.timeout);
        await browser.navigate().refresh();
        await expectText(By.css('main'), /\.get\([^]*\(get /);
      });

      await test.step('a run', async () => {
        await open(linkTo('python', 'clojure', 'print([n * n for n in range(4)])', '(prn (mapv #(* % %) (range 4)))'));
        await press('Run');
        await expectText(labelled('Verdict'), /^Same/);
        await expectText(labelled('Target output'), /\[0 1 4 9\]/);
      });

      await test.step('Stop', async () => {
        await open(scripts('console.log("begun"); for (;;);', 'console.log(1)'));
        await press('Run');
        await expectText(labelled('Source output'), /begun/);
        await press('Stop');
        await expectText(By.css('main'), /Stopped/);
        await find(button('Run'));
      });

      await test.step('Share', async () => {
        await press('Share');
        await find(By.xpath('//button[contains(., "copied")]'));
        const field = await browser.executeScript(() => document.body.appendChild(document.createElement('textarea')));
        await field.sendKeys(Key.chord(Key.CONTROL, 'v'));
        await expect.poll(() => field.getAttribute('value')).toMatch(/\/playground\/#v1\.[\w-]+$/);
      });

      await test.step('the phone layout', async () => {
        await browser.manage().window().setRect({ width: 390, height: 800 });
        await open('idioms/dict-get-default/');
        await expectText(By.css('main'), /\(get /);
        const { clientWidth, scrollWidth } = await browser.executeScript(() => {
          const page = document.documentElement;
          return { clientWidth: page.clientWidth, scrollWidth: page.scrollWidth };
        });
        // A desktop window stops a little short of a phone's width.
        expect(clientWidth).toBeLessThanOrEqual(500);
        expect(scrollWidth).toBe(clientWidth);
        expect((await find(By.css('main')).getRect()).width).toBeGreaterThan(0.9 * clientWidth);
        await press('Menu');
        await expectText(labelled('Sections'), /Playground/);
      });
    });
  });
}
