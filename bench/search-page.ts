// Search in a browser: a link to a search on a slow phone, and typing. It reads the built site.
import { type Browser, chromium, type Page } from '@playwright/test';
import { browserOptions } from '../scripts/find-browser.ts';
import { startServer } from '../src/cli/server/start-server.ts';
import { siteFolder } from '../src/toolchains/folders.ts';
import type { Figure } from './figure.ts';
import { median, percentile } from './measuring.ts';
import { CARD, CPU_SLOWDOWN, GO_CODE, load } from './phone-paint.ts';

const ROUNDS = 5;
const PAIR = 'from=python&to=go';
const LINKED = { words: 'dict.get default', 'a line of code': 'prices.get(sku, 0)' };
const TYPED = [
  'remove duplicates from a list',
  'prices.get(sku, 0)',
  'what is the equivalent of enumarate',
  'for name, age in people.items():',
  'string to int',
  'sorted(rows, key=len)',
];

// As text, since the TypeScript loader would add a helper that the page lacks.
const TIME_KEYS = `
  globalThis.keyTimes = [];
  addEventListener('keydown', ({ timeStamp, target }) => requestAnimationFrame(function look() {
    const shown = document.querySelector('[data-query]')?.dataset.query ?? (document.querySelector('main') ? '' : target.value.trim());
    if (shown === target.value.trim()) setTimeout(() => keyTimes.push(performance.now() - timeStamp));
    else requestAnimationFrame(look);
  }));`;

/** The 95th percentile of the time from a key going down to the frame that shows its results, or only its letter. */
async function slowKey(browser: Browser, open: (page: Page) => Promise<unknown>): Promise<number> {
  const page = await browser.newPage({ viewport: { width: 390, height: 844 }, serviceWorkers: 'block' });
  await open(page);
  await page.locator('input[type=search]').focus();
  await page.waitForLoadState('networkidle');
  await page.evaluate(TIME_KEYS);
  await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
  let pressed = 0;
  for (const query of TYPED) {
    await page.locator('input[type=search]').selectText();
    for (const key of query) {
      await page.keyboard.press(key);
      await page.waitForFunction(`keyTimes.length >= ${++pressed}`, undefined, { polling: 60 });
    }
  }
  const times: number[] = await page.evaluate('keyTimes');
  await page.close();
  return percentile(times, 0.95);
}

async function linkFigures(browser: Browser, address: string): Promise<Figure[]> {
  const searches = Object.entries(LINKED).map(([kind, q]) => ({ kind, q, times: [] as number[] }));
  const cards: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    cards.push((await load(browser, `${address}idioms/${CARD}/?${PAIR}`, GO_CODE)).answer);
    for (const { q, times } of searches) {
      times.push((await load(browser, `${address}?${new URLSearchParams({ q })}&${PAIR}`, '.results .code')).answer);
    }
  }
  return searches.map(({ kind, times }) => ({
    name: `A link to a search for ${kind}, until its answer shows on a throttled phone`,
    measured: `${median(times).toFixed(0)} ms`,
    baseline: `a card ${median(cards).toFixed(0)} ms`,
    target: '2.5 times',
    met: median(times) <= 2.5 * median(cards),
  }));
}

export async function measure(): Promise<Figure[]> {
  const server = await startServer({ folder: siteFolder, port: 0, log: () => {} });
  const browser = await chromium.launch(browserOptions());
  try {
    const links = await linkFigures(browser, server.address);
    const key = await slowKey(browser, (page) => page.goto(`${server.address}?${PAIR}`));
    const plain = await slowKey(browser, (page) => page.setContent('<input type="search">'));
    return [
      ...links,
      {
        name: 'From a key press to painted results, 95th percentile, processor slowed four times',
        measured: `${key.toFixed(0)} ms`,
        baseline: `a plain box ${plain.toFixed(0)} ms`,
        target: '100 ms',
        met: key <= 100,
      },
    ];
  } finally {
    await browser.close();
    await server.close();
  }
}
