import { createServer } from 'vite';
import type { RenderPage } from '../app/render-page.tsx';
import type { LanguageId } from '../catalog/languages.ts';
import { type PageData, pageDataPath } from '../catalog/pages.ts';
import { projectFolder } from '../toolchains/folders.ts';
import type { Prerendered } from './page-html.ts';
import type { SitePage } from './site-files.ts';

/** Renders each page with the app's own components. */
export async function prerender(
  pages: SitePage[],
  data: Record<string, unknown>,
  onPage: (page: SitePage, render: (omitted: LanguageId[]) => Promise<Prerendered>) => Promise<void>,
): Promise<void> {
  // Vite only loads modules here, since the components import styles. It listens on no port.
  const vite = await createServer({
    root: projectFolder,
    configFile: false,
    logLevel: 'warn',
    appType: 'custom',
    oxc: { jsx: { development: false } },
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
  });
  try {
    const { renderPage } = (await vite.ssrLoadModule('/src/app/render-page.tsx')) as { renderPage: RenderPage };
    for (const page of pages) {
      await onPage(page, async (omitted) => {
        const reads = new Set([pageDataPath(page.path)]);
        const read = (path: string): unknown => {
          if (!(path in data)) throw new Error(`The page ${page.path} reads ${path}, which the build does not write.`);
          reads.add(path);
          return data[path];
        };
        const body = await renderPage(page.path, data[pageDataPath(page.path)] as PageData, read, omitted);
        return { body, reads: [...reads], omitted };
      });
    }
  } finally {
    await vite.close();
  }
}
