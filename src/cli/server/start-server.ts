import { once } from 'node:events';
import { createServer } from 'node:http';
import { LOCAL_RUN_PATH, LOCAL_STATUS_HEADER } from '../../running/local-protocol.ts';
import { createGuard, type Guard, hasLoopbackHost, isFromThisSite } from './guard.ts';
import { createLocalRunner, type LocalRunner } from './local-runner.ts';
import { redirect, refuse } from './respond.ts';
import { type Handler, staticSite } from './static-site.ts';

export interface ServerOptions {
  folder: string;
  /** 0 for any free port. */
  port: number;
  runLocal?: boolean;
  log?: (message: string) => void;
}

export interface SiteServer {
  /** With the token, if there is one. */
  address: string;
  close(): Promise<void>;
}

function withLocalRuns(site: Handler, guard: Guard, runner: LocalRunner): Handler {
  return (request, response, url) => {
    if (!hasLoopbackHost(request)) return refuse(response, 403, 'This server answers only as 127.0.0.1 or localhost.');
    // Another site could otherwise frame the playground and steer a click onto its confirmation.
    response.setHeader('X-Frame-Options', 'SAMEORIGIN');
    response.setHeader(LOCAL_STATUS_HEADER, guard.hasToken(request) ? 'ready' : 'locked');

    if (url.pathname === `/${LOCAL_RUN_PATH}`) {
      if (request.method !== 'POST') return refuse(response, 405, 'Programs are sent with POST.');
      if (!isFromThisSite(request)) return refuse(response, 403, 'Only this site’s playground may run programs.');
      if (!guard.hasToken(request)) {
        return refuse(response, 403, 'Open the address that the server printed, with its token, and try again.');
      }
      return void runner.handle(request, response).catch(() => response.destroy());
    }
    // The page stores the token that it finds in its address, so a wrong one must not reach it and replace the right one.
    if (url.searchParams.has('token') && !guard.isToken(url.searchParams.get('token'))) {
      url.searchParams.delete('token');
      return redirect(response, url);
    }
    site(request, response, url);
  };
}

/** Serves a built site on loopback only. */
export async function startServer({ folder, port, runLocal, log = () => {} }: ServerOptions): Promise<SiteServer> {
  const local = runLocal ? { guard: createGuard(), runner: createLocalRunner(log) } : undefined;
  const handle = local ? withLocalRuns(staticSite(folder), local.guard, local.runner) : staticSite(folder);
  const server = createServer((request, response) => {
    try {
      handle(request, response, new URL(`http://localhost${request.url}`));
    } catch {
      refuse(response, 400, 'That address cannot be read.');
    }
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');

  return {
    address: `http://127.0.0.1:${Object(server.address()).port}/${local ? `?token=${local.guard.token}` : ''}`,
    async close() {
      server.close();
      server.closeAllConnections();
      await local?.runner.close();
    },
  };
}
