// Inlined after early.ts in the pages that list cards. A card's own page is smaller without it.

import { listingPath } from '../catalog/listing.ts';
import { targetsOf } from '../catalog/selection.ts';
import { indexPaths } from '../search/index-format.ts';
import { dataAddress } from '../ui/data-address.ts';
import { readAddress } from './address.ts';

const root = document.documentElement;
const { selection, params } = readAddress(location);

function preload(path: string, fetchPriority: string): void {
  const link = { rel: 'preload', as: 'fetch', crossOrigin: '', fetchPriority, href: dataAddress(path) };
  document.head.append(Object.assign(document.createElement('link'), link));
}

// Data that depends on the address starts to load now, beside the app.
if (!params.get('q'))
  for (const language of [selection.from, ...targetsOf(selection)]) preload(listingPath(language), 'low');

// The front page holds its app back until a search in its address has been answered.
const { firstAnswer } = root.dataset;
if (firstAnswer) {
  const answered = new Promise((resolve) => {
    if (!params.get('q')?.trim()) return resolve(undefined);
    addEventListener('answered', resolve);
    document.head.append(Object.assign(document.createElement('script'), { src: firstAnswer, onerror: resolve }));
    for (const path of indexPaths(selection)) preload(path, 'high');
  });
  addEventListener('DOMContentLoaded', () => {
    const app = document.querySelector<HTMLTemplateElement>('template#app');
    void answered.then(() => app && document.body.append(document.importNode(app.content, true)));
  });
}
