import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cardPath } from '../catalog/card.ts';
import type { LanguageId } from '../catalog/languages.ts';
import { openSearchXml } from '../catalog/open-search.ts';
import { digestOf } from '../toolchains/digest.ts';
import type { Content } from '../verify/checked-content.ts';
import { bundleApp, standaloneScript } from './bundle-app.ts';
import { openCachedHighlight } from './cached-highlight.ts';
import { rarestFirst, smallEnough } from './card-size.ts';
import { licencesText } from './licences.ts';
import { offlineFiles, packContent } from './offline-files.ts';
import { notFoundHtml, pageHtml } from './page-html.ts';
import { prerender } from './prerender.ts';
import { siteData } from './site-data.ts';
import { sitemapXml } from './sitemap.ts';

export interface BuildOptions {
  out: string;
  /** Where the site will be published, with a final slash. */
  siteUrl?: string;
}

export async function buildSite(content: Content, { out, siteUrl }: BuildOptions): Promise<{ pages: number }> {
  function write(path: string, text: string | Buffer): void {
    mkdirSync(dirname(join(out, path)), { recursive: true });
    writeFileSync(join(out, path), text);
  }

  const bundled = await bundleApp(out);
  const { highlight, save } = await openCachedHighlight();
  const { pages, data } = await siteData(content, highlight).all();
  await save();
  const app = {
    ...bundled,
    release: digestOf(data, bundled.assetsOf(), bundled.earlyScript, bundled.earlyLoadsScript).slice(0, 10),
  };

  const packing = packContent(data);
  for (const [path, value] of Object.entries(data)) write(path, JSON.stringify(value));
  const rarest = rarestFirst(content.cards);
  await prerender(pages, data, async (page, render) => {
    const html = async (omitted: LanguageId[]): Promise<string> => pageHtml(page, await render(omitted), app, siteUrl);
    const card = content.cards.find((one) => one.category !== 'examples' && cardPath(one) === page.path);
    const omissible = rarest.filter((language) => card?.snippets[language]);
    write(`${page.path}index.html`, await (card ? smallEnough(html, omissible) : html([])));
  });

  const others = {
    '404.html': notFoundHtml(app, await standaloneScript('src/app/find-root.ts')),
    'licenses.txt': licencesText(app.licences),
    'opensearch.xml': openSearchXml(siteUrl ?? './'),
    ...(siteUrl && { 'sitemap.xml': sitemapXml(pages, siteUrl) }),
    ...(await offlineFiles(out, app, [...new Set(pages.map((page) => page.kind))], await packing)),
  };
  for (const [path, text] of Object.entries(others)) write(path, text);
  return { pages: pages.length };
}
