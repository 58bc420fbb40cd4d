import { escapeAttribute } from '../catalog/escape-html.ts';
import type { SitePage } from './site-files.ts';

export function sitemapXml(pages: SitePage[], siteUrl: string): string {
  const urls = pages
    .filter((page) => page.kind !== 'Forward')
    .map((page) => `<url><loc>${escapeAttribute(siteUrl + page.path)}</loc></url>\n`);
  return `<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${urls.join('')}</urlset>\n`;
}
