import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pageHtml } from './page-html.ts';
import { templateOf } from './template.ts';

const source = readFileSync('index.html', 'utf8').replaceAll('\r', '');
const page = { path: 'idioms/zip/', kind: 'Card', title: 'Zip', description: '' };

function built(html) {
  const assetsOf = () => ({ scripts: ['assets/main.js'], css: '' });
  const app = { template: templateOf(html), release: 'r', earlyScript: '', assetsOf };
  return pageHtml(page, { body: '<p>$& costs $1</p>', reads: [], omitted: [] }, app);
}

test('a checkout with CRLF line ends builds the same page, with its script', () => {
  expect(built(source)).toMatch(/<p>\$& costs \$1<\/p>.*<script type="module" src="assets\/main.js"/);
  expect(built(source.replaceAll('\n', '\r\n'))).toBe(built(source));
});

test.each(['<!--head-->', '<!--page-->', '</body>', '<html '])('the build fails when index.html lacks %s', (mark) => {
  expect(() => built(source.replace(mark, ''))).toThrow(mark);
});
