import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

// Biome's Baseline rule holds the styles to the oldest browsers, but it does not look inside @container.
test('no style rests on a style query or a scroll-state query', () => {
  const sheets = readdirSync('src', { recursive: true }).filter((file) => file.endsWith('.css'));
  expect(sheets.length).toBeGreaterThan(0);
  const isTooNew = (file) => /@container[^{]*(style|scroll-state)\(/.test(readFileSync(`src/${file}`, 'utf8'));
  expect(sheets.filter(isTooNew)).toEqual([]);
});
