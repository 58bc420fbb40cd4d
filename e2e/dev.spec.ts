import { expect, test } from '@playwright/test';
import { openDevTrial } from '../scripts/trial-dev-server.ts';
import { pane, results, searchBox } from './helpers.ts';

const CARD = 'content/idioms/maps/dict-get-default';

test('the dev server shows a card, and follows edits to content and code', async ({ page }) => {
  test.slow();
  const trial = openDevTrial();
  try {
    await page.goto(`${await trial.start()}idioms/dict-get-default/?from=python&to=go`);
    await expect(pane(page, 'go')).toContainText('stock', { timeout: 60_000 });

    trial.edit(`${CARD}/python.py`, 'stock = ', 'edited = stock = ');
    await expect(pane(page, 'python')).toContainText('edited = stock');

    trial.edit('src/app/card/CardHead.tsx', 'Copy link', 'Copy address');
    await expect(page.getByRole('button', { name: 'Copy address' })).toBeVisible();

    trial.edit(`${CARD}/card.md`, 'title:', 'titel:');
    await expect(page.locator('vite-error-overlay').getByText(`${CARD}/card.md`).first()).toBeVisible();
    trial.edit(`${CARD}/card.md`, 'titel:', 'title: Marmalade');
    await expect(page.locator('h1')).toContainText('Marmalade');

    await searchBox(page).fill('marmalade');
    await expect(results(page).first()).toContainText('Marmalade', { timeout: 60_000 });
  } finally {
    await trial.close();
  }
});
