import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Browser, chromium } from '@playwright/test';
import { browserOptions } from '../scripts/find-browser.ts';
import type { Api } from '../src/catalog/api.ts';
import { escapeHtml } from '../src/catalog/escape-html.ts';
import { startServer } from '../src/cli/server/start-server.ts';
import { siteFolder } from '../src/toolchains/folders.ts';
import type { Figure } from './figure.ts';
import { gzippedKb, median } from './measuring.ts';

export const CARD = 'dict-get-default';
const CATEGORY = 'strings';
export const GO_CODE = 'main [data-language=go] .code';
const ROUNDS = 15;
/** Lighthouse's slow 4G phone, as it applies it through DevTools. */
const NETWORK = { offline: false, latency: 562.5, downloadThroughput: 188_743, uploadThroughput: 86_400 };
export const CPU_SLOWDOWN = 4;

interface Load {
  paint: number;
  /** When the answer was first drawn. */
  answer: number;
  shift: number;
  scriptKb: number;
}

/** `answer` selects what the reader came for, and `ready` what is there once the page has wholly loaded. */
export async function load(
  browser: Browser,
  url: string,
  answer: string,
  ready = '.site:not(.not-ready)',
): Promise<Load> {
  const page = await browser.newPage({
    viewport: { width: 390, height: 844 },
    isMobile: true,
    serviceWorkers: 'block',
  });
  const scripts: Promise<Buffer>[] = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Network.enable');
  await devtools.send('Network.emulateNetworkConditions', NETWORK);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
  // As text, since the TypeScript loader would add a helper that the page lacks.
  await page.addInitScript(`requestAnimationFrame(function look() {
    const isShown = (element) => element.checkVisibility({ visibilityProperty: true });
    if ([...document.querySelectorAll(${JSON.stringify(answer)})].some(isShown)) setTimeout(() => performance.mark('answer'));
    else requestAnimationFrame(look);
  })`);
  await page.goto(url);
  await page.waitForSelector(ready);
  await page.waitForTimeout(300);
  const times = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return {
      paint: performance.getEntriesByName('first-contentful-paint')[0]?.startTime ?? Number.NaN,
      answer: performance.getEntriesByName('answer')[0]?.startTime ?? Number.NaN,
      shift: observer.takeRecords().reduce((sum, entry) => sum + Number(Reflect.get(entry, 'value')), 0),
    };
  });
  const scriptKb = (await Promise.all(scripts)).reduce((sum, body) => sum + gzippedKb(body), 0);
  await page.close();
  return { ...times, scriptKb };
}

export async function phoneFigures(): Promise<Figure[]> {
  const api: Api = JSON.parse(readFileSync(join(siteFolder, 'api/cards.json'), 'utf8'));
  const { python, go } = api.cards.find((card) => card.id === CARD)?.snippets ?? {};
  const plainFile = join(siteFolder, 'plain.html');
  const code = [python, go].map((snippet) => `<pre>${escapeHtml(snippet?.code ?? '')}</pre>`).join('');
  writeFileSync(
    plainFile,
    `<!doctype html><meta name="viewport" content="width=device-width"><title>Plain</title>${code}`,
  );

  const server = await startServer({ folder: siteFolder, port: 0, log: () => {} });
  const browser = await chromium.launch(browserOptions());
  const [cards, categories, plain]: [Load[], Load[], Load[]] = [[], [], []];
  try {
    for (let round = 0; round < ROUNDS; round++) {
      cards.push(await load(browser, `${server.address}idioms/${CARD}/?from=python&to=go`, GO_CODE));
      categories.push(await load(browser, `${server.address}categories/${CATEGORY}/?from=python&to=go`, GO_CODE));
      plain.push(await load(browser, `${server.address}plain.html`, 'pre', 'pre'));
    }
  } finally {
    rmSync(plainFile);
    await browser.close();
    await server.close();
  }
  const [paint = 0, baseline = 0] = [cards, plain].map((loads) => median(loads.map((one) => one.paint)));
  const [card = 0, category = 0] = [cards, categories].map((loads) => median(loads.map((one) => one.answer)));
  const [shift, scripts] = [Math.max(...cards.map((one) => one.shift)), Math.max(...cards.map((one) => one.scriptKb))];
  return [
    {
      name: 'Scripts that a card loads, gzipped',
      measured: `${scripts.toFixed(0)} kB`,
      target: '100 kB',
      met: scripts <= 100,
    },
    {
      name: "A card's first paint on a throttled phone",
      measured: `${paint.toFixed(0)} ms`,
      baseline: `plain page ${baseline.toFixed(0)} ms`,
      target: '1.5 times',
      met: paint <= 1.5 * baseline,
    },
    { name: 'Its layout shift', measured: shift.toFixed(4), target: '0', met: shift === 0 },
    {
      name: 'A link to a category, until its phrases show on that phone',
      measured: `${category.toFixed(0)} ms`,
      baseline: `a card ${card.toFixed(0)} ms`,
      target: '1.5 times',
      met: category <= 1.5 * card,
    },
  ];
}
