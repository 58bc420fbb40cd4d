// Check against Run on the built site, from the press of the button to the verdict.
import { setTimeout as pause } from 'node:timers/promises';
import { chromium, type Page } from '@playwright/test';
import { browserOptions } from '../scripts/find-browser.ts';
import { type LanguageId, languages } from '../src/catalog/languages.ts';
import { startServer } from '../src/cli/server/start-server.ts';
import { siteFolder } from '../src/toolchains/folders.ts';
import type { Figure } from './figure.ts';
import { median } from './measuring.ts';

const ROUNDS = 5;
/** Time to edit, in which the next sandboxes warm up. */
const EDITING_MS = 2500;

const ORIGINAL = 'def clamp(n: int, top: int) -> int:\n    return max(0, min(n, top))\n\nprint(clamp(7, 5))\n';
const PORTS: [LanguageId, string][] = [
  [
    'go',
    'package main\n\nimport "fmt"\n\nfunc clamp(n, top int) int { return max(0, min(n, top)) }\n\nfunc main() { fmt.Println(clamp(7, 5)) }\n',
  ],
  [
    'typescript',
    'function clamp(n: number, top: number) {\n  return Math.max(0, Math.min(n, top));\n}\nconsole.log(clamp(7, 5));\n',
  ],
];

function timeToVerdict(page: Page, name: string): Promise<number> {
  return page.getByRole('button', { name, exact: true }).evaluate((button: HTMLElement) => {
    const verdict = document.querySelector('[aria-label=Verdict]') ?? document.body;
    const started = performance.now();
    button.click();
    return new Promise<number>((resolve, reject) => {
      new MutationObserver(() => {
        if (verdict.textContent.startsWith('Same')) resolve(performance.now() - started);
        else if (verdict.hasAttribute('data-word')) reject(new Error(verdict.textContent));
      }).observe(verdict, { childList: true, subtree: true, characterData: true });
    });
  });
}

export async function measure(): Promise<Figure[]> {
  const server = await startServer({ folder: siteFolder, port: 0, log: () => {} });
  const browser = await chromium.launch(browserOptions());
  const figures: Figure[] = [];
  try {
    for (const [language, port] of PORTS) {
      // A touch screen gets plain text areas, which are simple to fill.
      const page = await browser.newPage({ hasTouch: true, isMobile: true, serviceWorkers: 'block' });
      await page.goto(`${server.address}playground/?new&from=python&to=${language}`);
      const times = { Run: new Array<number>(), Check: new Array<number>() };
      for (let round = 0; round <= ROUNDS; round++) {
        for (const [name, taken] of Object.entries(times)) {
          await page.getByLabel('Source code').fill(`${ORIGINAL}# ${name} ${round}`);
          await page.getByLabel('Target code').fill(`${port}// ${name} ${round}`);
          await pause(EDITING_MS);
          taken.push(await timeToVerdict(page, name));
        }
      }
      await page.close();
      const [run = 0, check = 0] = [times.Run, times.Check].map((taken) => median(taken.slice(1)));
      figures.push({
        name: `Warm Check of one small function, Python → ${languages[language].name}`,
        measured: `${check.toFixed(0)} ms, ${(check / run).toFixed(1)} times`,
        baseline: `${run.toFixed(0)} ms for Run`,
        target: '3 times',
        met: check <= 3 * run,
      });
    }
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
  return figures;
}
