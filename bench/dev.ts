import { chromium } from '@playwright/test';
import { browserOptions } from '../scripts/find-browser.ts';
import { openDevTrial } from '../scripts/trial-dev-server.ts';
import type { Figure } from './figure.ts';
import { median, millisecondsFor } from './measuring.ts';

const EDITS = 5;

const figure = (name: string, milliseconds: number, seconds: number, baseline: string): Figure => ({
  name,
  measured: `${(milliseconds / 1000).toFixed(1)} s`,
  baseline,
  target: `${seconds} s`,
  met: milliseconds <= seconds * 1000,
});

export async function measure(): Promise<Figure[]> {
  const trial = openDevTrial();
  const browser = await chromium.launch(browserOptions());
  try {
    const page = await browser.newPage();
    const shown = (text: string): Promise<unknown> =>
      page.waitForFunction((sought) => document.querySelector('main')?.textContent.includes(sought), text);

    async function editTime(path: string, text: string): Promise<number> {
      const times: number[] = [];
      for (let count = 0; count < EDITS; count++) {
        const [before, after] = [text + 'x'.repeat(count), text + 'x'.repeat(count + 1)];
        // Vite takes two saves within 50 ms for one.
        await page.waitForTimeout(200);
        times.push(
          await millisecondsFor(() => {
            trial.edit(path, before, after);
            return shown(after);
          }),
        );
      }
      return median(times);
    }

    const start = await millisecondsFor(async () => {
      await page.goto(`${await trial.start()}idioms/dict-get-default/`);
      await shown('stock');
    });
    const reload = await millisecondsFor(() => page.reload().then(() => shown('stock')));
    const baseline = `a plain reload ${(reload / 1000).toFixed(1)} s`;
    const card = await editTime('content/idioms/maps/dict-get-default/card.md', 'with a fallback');
    const component = await editTime('src/app/card/CardHead.tsx', 'Open in playground');
    return [
      figure('`npm run dev`, from the start to a card on screen', start, 10, baseline),
      figure('An edit to a card, until it shows', card, 2, baseline),
      figure('An edit to a component, until it shows', component, 2, baseline),
    ];
  } finally {
    await browser.close();
    await trial.close();
  }
}
