// Inlined in each page's head, so that the first paint already has the right theme and languages.
import { defaultSelection, selectionQuery, targetsOf } from '../catalog/selection.ts';
import { takeTokenFromAddress } from '../ui/local-token.ts';
import { readAddress } from './address.ts';
import { savedTheme } from './preferences.ts';

const root = document.documentElement;
const base = document.querySelector('base');
// A relative base would move when the app changes the address.
base?.setAttribute('href', base.href);

takeTokenFromAddress();

const theme = savedTheme();
if (theme) root.dataset.theme = theme;

const { selection, params } = readAddress(location);
const targets = targetsOf(selection);
const shown = [selection.from, ...targets];
const only = (attribute: string, values: string[]): string =>
  `.not-ready [${attribute}]:not(${values.map((value) => `[${attribute}="${value}"]`).join()}){display:none}`;

const style = document.createElement('style');
style.textContent = [
  only('data-language', shown),
  only('data-from', [selection.from]),
  only('data-to', targets),
  only('data-first-to', [selection.to]),
  `.not-ready [data-has]:not([data-has~="${selection.from}"][data-has~="${selection.to}"]){display:none}`,
  ...shown.map((language, index) => `.not-ready [data-language="${language}"]{order:${index}}`),
  `.not-ready{--columns:${shown.length === 3 ? 3 : 2}}`,
].join('');
document.head.append(style);

// Only cards hold every language. Any other page was prerendered for the default pair and no search.
const isDefault = selectionQuery(selection) === selectionQuery(defaultSelection) && !params.get('q');
if (!isDefault && !('everyLanguage' in root.dataset)) root.dataset.outdated = '';

// Enter may be pressed before the app has loaded. The search box acts on it when it starts.
addEventListener('submit', (event) => {
  if (!document.querySelector('.not-ready')) return;
  event.preventDefault();
  root.dataset.submitted = '';
});
