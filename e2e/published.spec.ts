import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { builtJson, siteFolder } from './helpers.ts';

test('every published address still has a page, or forwards', () => {
  const published = readFileSync('content/published.txt', 'utf8').trim().split('\n');
  expect(published).toContain('idioms/dict-get-default/');
  const gone = published.filter((path) => !existsSync(`${siteFolder}/${path}index.html`));
  expect(gone, 'Restore these, or list their ids under `formerly` on the cards that replace them.').toEqual([]);
});

test('api/cards.json has its public shape', () => {
  const api = builtJson('api/cards.json');
  const text = expect.any(String);
  expect(api).toMatchObject({ version: 1, toolchains: { python: expect.stringMatching(/^3\.14\./) } });
  expect(api.cards.find(({ id }) => id === 'dict-get-default')).toMatchObject({
    title: text,
    category: 'maps',
    url: 'idioms/dict-get-default/',
    snippets: {
      go: { code: text, program: expect.stringContaining('package main'), output: text, note: text, dependencies: [] },
    },
    traps: expect.arrayContaining([
      expect.objectContaining({ language: 'go', program: text, output: text, why: text }),
    ]),
  });
});

test('the licences of what is bundled are published', () => {
  const licences = readFileSync(`${siteFolder}/licenses.txt`, 'utf8');
  for (const name of ['react', 'monaco-editor', 'fuse.js', 'pyodide', 'scittle', 'tree-sitter-python']) {
    expect(licences).toContain(`## ${name}`);
  }
  for (const inMonaco of ['dompurify', 'markedjs', 'Codicons']) expect(licences).toContain(inMonaco);
  expect(licences).not.toContain('(undefined)');
});
