import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { apiOf } from '../catalog/api.ts';
import { openSearchXml } from '../catalog/open-search.ts';
import { pageDataPath } from '../catalog/pages.ts';
import { HANDBOOK_PATH, type Handbook } from '../export/chapters.ts';
import { digestOf } from '../toolchains/digest.ts';
import type { Content } from '../verify/checked-content.ts';
import { bundleApp, standaloneScript } from './bundle-app.ts';
import { withCachedHighlight } from './cached-highlight.ts';
import { licencesText } from './licences.ts';
import { offlineFiles, packContent } from './offline-files.ts';
import { notFoundHtml, pageHtml } from './page-html.ts';
import { prerender } from './prerender.ts';
import { made } from './site-files.ts';
import { siteParts } from './site-parts.ts';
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
  const { pages, data } = await withCachedHighlight(async (highlight) => {
    const parts = await siteParts(content, highlight);
    const pages = parts.flatMap((part) => part.pages ?? []);
    const data: Record<string, unknown> = Object.fromEntries([
      ...parts.flatMap((part) => Object.entries(part.data ?? {})).map(([path, value]) => [path, made(value)]),
      ...pages.map(({ path, ...page }) => [pageDataPath(path), { ...page, props: made<object>(page.props) }]),
    ]);
    return { pages, data };
  });
  const app = { ...bundled, release: digestOf(data, bundled.assetsOf(), bundled.earlyScript).slice(0, 10) };

  const packing = packContent(data);
  for (const [path, value] of Object.entries(data)) write(path, JSON.stringify(value));
  await prerender(pages, data, (page, rendered) =>
    write(`${page.path}index.html`, pageHtml(page, rendered, app, siteUrl)),
  );

  const handbook: Handbook = { tables: content.tables, guides: content.guides };
  const others = {
    '404.html': notFoundHtml(app, await standaloneScript('src/app/find-root.ts')),
    'api/cards.json': JSON.stringify(apiOf(content.cards)),
    [HANDBOOK_PATH]: JSON.stringify(handbook),
    'licenses.txt': licencesText(app.licences),
    'opensearch.xml': openSearchXml(siteUrl ?? './'),
    ...(siteUrl && { 'sitemap.xml': sitemapXml(pages, siteUrl) }),
    ...(await offlineFiles(out, app, [...new Set(pages.map((page) => page.kind))], await packing)),
  };
  for (const [path, text] of Object.entries(others)) write(path, text);
  return { pages: pages.length };
}
