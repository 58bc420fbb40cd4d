import { deflateRawSync } from 'node:zlib';
import { expect } from '@playwright/test';

export const linkTo = (from, to, source, target) =>
  `playground/#v1.${deflateRawSync(JSON.stringify({ from, to, source, target })).toString('base64url')}`;

/** TypeScript starts quickest, so tests that are about something else use it on both sides. */
export const scripts = (source, target = source) => linkTo('typescript', 'typescript', source, target);

/** A phone's screen, which also gets the plain editor and so spares loading Monaco. */
export const phone = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const verdict = (page) => page.getByLabel('Verdict');
export const output = (page, side) => page.getByLabel(`${side} output`);
export const editor = (page, side) => page.getByLabel(`${side} code`);
export const sidePane = (page, side) => page.getByRole('region', { name: `${side}: ` });

/** Presses a button and waits for the verdict. A first run includes starting the runtime. */
async function press(page, name) {
  await button(page, name).click();
  await expect(verdict(page)).toHaveText(/^(Same|Different|Not compared)/, { timeout: 110_000 });
}

export const run = (page) => press(page, 'Run');
export const check = (page) => press(page, 'Check');

export async function runCode(page, source, target) {
  await editor(page, 'Source').fill(source);
  await editor(page, 'Target').fill(target);
  await run(page);
}
