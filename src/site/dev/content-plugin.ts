import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { normalizePath, type Plugin, type ViteDevServer } from 'vite';
import { writeRuntimes } from '../../runtime-files/write-runtimes.ts';
import { cacheFolder, contentFolder, projectFolder } from '../../toolchains/folders.ts';
import { standaloneScript } from '../bundle-app.ts';
import { replaceOrFail } from '../template.ts';
import type { LiveSite, openLiveSite } from './live-site.ts';
import { watchFolder } from './watch-folder.ts';

/** An editor may write a file in several steps, and a checkout changes many at once. */
const PAUSE_MS = 40;

function report(server: ViteDevServer, { errors, warnings }: ReturnType<LiveSite['update']>): void {
  for (const { message } of [...errors, ...warnings]) server.config.logger.warn(`✗ ${message}`);
  const message = errors.map((error) => error.message).join('\n\n');
  server.ws.send(message ? { type: 'error', err: { message, stack: '' } } : { type: 'full-reload' });
}

/** Gives the site as it is now, after edits to the content or to the code that turns it into data. */
function watchSite(server: ViteDevServer): () => Promise<LiveSite> {
  let site: Promise<LiveSite> | undefined;
  let edited: string[] = [];
  let timer: NodeJS.Timeout | undefined;

  async function open(): Promise<LiveSite> {
    const loaded = await server.ssrLoadModule('/src/site/dev/live-site.ts');
    const opened = await (loaded.openLiveSite as typeof openLiveSite)();
    const problems = opened.update([]);
    if (problems.errors.length > 0) report(server, problems);
    return opened;
  }
  const current = (): Promise<LiveSite> => (site ??= open());

  async function update(): Promise<void> {
    const files = edited;
    edited = [];
    report(server, (await current()).update(files));
  }

  // The content is read while Vite bundles the libraries. A request that needs it reports any failure.
  server.httpServer?.once('listening', () => void current().catch(() => {}));

  watchFolder(contentFolder, (path) => {
    edited.push(path);
    clearTimeout(timer);
    timer = setTimeout(() => update().catch((error) => server.config.logger.error(String(error))), PAUSE_MS);
  });
  server.watcher.on('change', (file) => {
    if (server.environments.ssr.moduleGraph.getModulesByFile(normalizePath(file))) {
      site = undefined;
      server.ws.send({ type: 'full-reload' });
    }
  });
  return current;
}

/** Serves the content's data, the playground's runtimes, and an empty page that draws any address. */
export function contentPlugin(): Plugin {
  const runtimesFolder = join(cacheFolder, 'dev-site');
  const serveRuntime = sirv(runtimesFolder, { dev: true });
  let runtimes: Promise<void> | undefined;

  async function shell(server: ViteDevServer): Promise<string> {
    const source = await readFile(join(projectFolder, 'index.html'), 'utf8');
    const head = `<base href="/"><link rel="icon" href="/icon.svg"><script>${await standaloneScript('src/app/early.ts')}</script>`;
    return replaceOrFail(await server.transformIndexHtml('/', source), '<!--head-->', head);
  }

  function configureServer(server: ViteDevServer): () => void {
    const site = watchSite(server);

    async function answer(request: IncomingMessage, response: ServerResponse, next: () => void): Promise<void> {
      const path = new URL(request.url ?? '', 'http://localhost').pathname.slice(1);
      const send = (type: string, body: string): void =>
        void response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store' }).end(body);

      if (/^(data|api|export)\//.test(path)) {
        const data = await (await site()).read(path);
        return data === undefined ? next() : send('application/json', JSON.stringify(data));
      }
      if (path.startsWith('runtimes/')) {
        runtimes ??= writeRuntimes(runtimesFolder, { waitForGo: false });
        await runtimes;
        return serveRuntime(request, response, next);
      }
      return request.headers.accept?.includes('text/html')
        ? send('text/html; charset=utf-8', await shell(server))
        : next();
    }

    // After Vite's own handlers, which check the request's host and serve the source.
    return () => server.middlewares.use((request, response, next) => void answer(request, response, next).catch(next));
  }

  return { name: 'phrasebook-content', configureServer };
}
