import { join } from 'node:path';
import { program } from 'commander';
import { createServer } from 'vite';
import { contentPlugin } from '../src/site/dev/content-plugin.ts';
import { cacheFolder, contentFolder, projectFolder, siteFolder, toolchainsFolder } from '../src/toolchains/folders.ts';

const { port } = program
  .name('npm run dev --')
  .option('--port <number>', 'the port to listen on (default: the first free one from 5173)')
  .parse()
  .opts<{ port?: string }>();
if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65_536)) {
  program.error('--port takes a whole number up to 65535.', { exitCode: 2 });
}

const server = await createServer({
  root: projectFolder,
  base: '/',
  appType: 'custom',
  clearScreen: false,
  cacheDir: join(cacheFolder, 'vite'),
  plugins: [contentPlugin()],
  server: {
    host: '127.0.0.1',
    port: port === undefined ? undefined : Number(port),
    strictPort: port !== undefined,
    watch: { ignored: [contentFolder, cacheFolder, toolchainsFolder, siteFolder, join(projectFolder, 'build')] },
  },
});
await server.listen().catch((error: Error) => program.error(error.message));
console.log(`Phrasebook is at ${server.resolvedUrls?.local[0]}, and follows edits to src/ and content/.`);
