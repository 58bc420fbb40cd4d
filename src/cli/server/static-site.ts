import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import compression from 'compression';
import sirv from 'sirv';
import { openSearchXml } from '../../catalog/open-search.ts';
import { redirect, refuse } from './respond.ts';

export type Handler = (request: IncomingMessage, response: ServerResponse, url: URL) => void;

const HASHED = /^\/(assets|runtimes\/\w+)\//;

export function staticSite(folder: string): Handler {
  // `dev` looks at the disk for each request, so that a rebuild or a late runtime is served at once.
  const serveFile = sirv(folder, {
    dev: true,
    etag: true,
    setHeaders: (response, path) =>
      response.setHeader('Cache-Control', HASHED.test(path) ? 'public, max-age=31536000, immutable' : 'no-cache'),
  });
  const compress: Function = compression();

  async function notFound(response: ServerResponse): Promise<void> {
    const page = await readFile(join(folder, '404.html')).catch(() => undefined);
    if (page) response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' }).end(page);
    else refuse(response, 404, 'There is no such page.');
  }

  return (request, response, url) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(response, 405, 'This is a static site.');
    // Browsers want a whole address here, which the build could not know.
    if (url.pathname === '/opensearch.xml') {
      response.setHeader('Content-Type', 'application/opensearchdescription+xml');
      return void response.end(openSearchXml(`http://${request.headers.host}/`));
    }
    // Pages link to each other relatively, which works only from an address that ends in a slash.
    if (!url.pathname.endsWith('/') && existsSync(join(folder, url.pathname, 'index.html'))) {
      url.pathname += '/';
      return redirect(response, url);
    }
    compress(request, response, () => serveFile(request, response, () => void notFound(response)));
  };
}
