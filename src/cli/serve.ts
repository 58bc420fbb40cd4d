import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { addGoRuntime, lacksGoRuntime } from '../runtime-files/go-runtime.ts';
import { siteFolder as folder } from '../toolchains/folders.ts';
import { type ServerOptions, type SiteServer, startServer } from './server/start-server.ts';
import { colors } from './terminal.ts';
import { UsageError } from './usage-error.ts';

export interface ServeFlags {
  port?: string;
  runLocal?: boolean;
}

const DEFAULT_PORT = 4173;

/** Without `--port` a busy port is no error, and the next is tried. */
async function listen(options: Omit<ServerOptions, 'port'>, asked: string | undefined): Promise<SiteServer> {
  if (asked !== undefined && !(/^\d+$/.test(asked) && Number(asked) < 65_536)) {
    throw new UsageError(`--port takes a number from 0 to 65535, not "${asked}".`);
  }
  for (let port = Number(asked ?? DEFAULT_PORT); ; port++) {
    try {
      return await startServer({ ...options, port });
    } catch (error) {
      const { code }: NodeJS.ErrnoException = Object(error);
      if (code === 'EADDRINUSE' && asked === undefined && port < DEFAULT_PORT + 20) continue;
      const cause = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`;
      throw new UsageError(`Port ${port} ${cause}. Choose another with --port.`);
    }
  }
}

export async function serve({ port, runLocal }: ServeFlags): Promise<void> {
  if (!existsSync(join(folder, 'index.html')))
    throw new UsageError(`There is no site in ${folder}. Run \`npm run build\`.`);
  const log = (message: string): void => console.error(colors.dim(message));
  const { address } = await listen({ folder, runLocal, log }, port);

  console.log(`Phrasebook is at ${address}`);
  if (!runLocal) return;
  console.log('Whoever has this address can run programs on this computer as you. Ctrl+C stops the server.');
  if (await lacksGoRuntime(folder)) {
    await addGoRuntime(folder, log).catch((error) => log(`Go was not added to the site: ${String(error)}`));
    if (!(await lacksGoRuntime(folder))) log('Go now runs in the browser too.');
  }
}
