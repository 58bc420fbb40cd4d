import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect } from '@playwright/test';

export const siteFolder = resolve(process.env.E2E_SITE ?? 'dist');

export const builtJson = (path) => JSON.parse(readFileSync(`${siteFolder}/${path}`, 'utf8'));

/** Opens an address and waits until the app has taken the page over. */
export async function visit(page, address) {
  await page.goto(address);
  await expect(page.locator('.site:not(.not-ready) main h1')).toBeAttached();
}

export const searchBox = (page) => page.getByRole('searchbox', { name: 'Search', exact: true });

export const results = (page) => page.getByLabel('Search results').getByRole('link');

export const picker = (page, side) => page.getByRole('combobox', { name: side, exact: true });

export const pane = (page, language) => page.locator(`.pane[data-language="${language}"]`);
