import { once } from 'node:events';
import { readFile, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { type Browser, chromium, type LaunchOptions } from '@playwright/test';
import sirv from 'sirv';
import type { Outcome, RunSettings } from '../../catalog/card.ts';
import { bundleScript } from '../../runtime-files/bundle.ts';
import { writeRuntimes } from '../../runtime-files/write-runtimes.ts';
import { MANIFEST_PATH, type Manifest, type RuntimeId } from '../../runtimes/manifest.ts';
import { digestOf } from '../../toolchains/digest.ts';
import { makeScratch } from '../../toolchains/scratch.ts';
import type * as pageScript from './page-script.ts';

/** A global of the page below. */
declare const runtimes: typeof pageScript;

const PAGE = '<!doctype html><body><script src="runner.js"></script>';

export interface RuntimeTab {
  run(id: RuntimeId, source: string, settings?: RunSettings): Promise<Outcome & { milliseconds: number }>;
  warm(id: RuntimeId): Promise<void>;
  close(): Promise<void>;
}

export interface RuntimeBrowser {
  manifest: Manifest;
  browser: Browser;
  /** Changes with any runtime's files, the sandbox or the browser. */
  digest: string;
  /** A tab with nothing cached. */
  openTab(): Promise<RuntimeTab>;
  close(): Promise<void>;
}

/** Chromium on a page that holds the playground's runtimes and sandbox, and nothing else of the site. */
export async function openRuntimeBrowser(launchOptions: LaunchOptions): Promise<RuntimeBrowser> {
  const folder = makeScratch();
  await writeRuntimes(folder);
  const script = await bundleScript('src/verify/browser/page-script.ts', 'runtimes');
  await writeFile(join(folder, 'runner.js'), script);
  await writeFile(join(folder, 'index.html'), PAGE);
  const server = createServer(sirv(folder)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await chromium.launch(launchOptions);

  async function openTab(): Promise<RuntimeTab> {
    const page = await browser.newPage({ timezoneId: 'UTC', locale: 'en-US' });
    await page.goto(`http://127.0.0.1:${Object(server.address()).port}/`);
    return {
      run: (id, source, settings) =>
        page.evaluate(
          async (job) => {
            const started = performance.now();
            const runner = await runtimes.browser.open(job.id);
            const outcome = await runtimes.runOnce(runner, runtimes.singleFile(job.id, job.source), job.settings);
            return { ...outcome, milliseconds: performance.now() - started };
          },
          { id, source, settings },
        ),
      warm: (id) => page.evaluate((runtime) => runtimes.browser.warm(runtime), id),
      close: () => page.close(),
    };
  }

  const manifest: Manifest = JSON.parse(await readFile(join(folder, MANIFEST_PATH), 'utf8'));
  return {
    manifest,
    browser,
    digest: digestOf(manifest, new TextDecoder().decode(script), browser.version()),
    openTab,
    async close() {
      await browser.close();
      server.close();
    },
  };
}
