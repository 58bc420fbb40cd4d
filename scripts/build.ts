import { join, resolve } from 'node:path';
import { program } from 'commander';
import { writeRuntimes } from '../src/runtime-files/write-runtimes.ts';
import { buildSite } from '../src/site/build-site.ts';
import { markAsBuilt, reasonToKeep } from '../src/site/out-folder.ts';
import { projectFolder, siteFolder } from '../src/toolchains/folders.ts';
import { checkedContent } from '../src/verify/checked-content.ts';
import { bundleCli } from './bundle-cli.ts';

// Set before React is loaded, whose development build prerenders several times more slowly.
process.env.NODE_ENV = 'production';

const flags = program
  .name('npm run build --')
  .option('--out <folder>', 'where to write the site: a new or empty folder, or an earlier build', siteFolder)
  .option('--site-url <url>', 'the public address, for the sitemap, link previews and OpenSearch', process.env.SITE_URL)
  .option('--skip-broken', 'leave out content that has mistakes, instead of failing')
  .option('--only <names...>', 'build only these cards or categories, for a quick look')
  .option('--go <when>', "Go's browser runtime: build it if need be, or add it only if cached", 'build')
  .option('--no-runtimes', "leave out the playground's runtimes")
  .parse()
  .opts<{ out: string; siteUrl?: string; skipBroken?: boolean; only?: string[]; go: string; runtimes: boolean }>();

const out = resolve(flags.out);
const reason = out === join(projectFolder, 'dist') ? undefined : reasonToKeep(out);
if (reason) program.error(`${reason} Nothing was changed. Give --out a new or empty folder.`, { exitCode: 2 });

const { content, errors } = checkedContent();
if (errors.length > 0 && !flags.skipBroken) {
  for (const error of errors) console.error(`✗ ${error.message}\n`);
  process.exit(1);
}
if (errors.length > 0) console.error(`Skipping content with ${errors.length} mistakes.`);
const { only } = flags;
if (only) content.cards = content.cards.filter(({ id, category }) => only.includes(id) || only.includes(category));

const { pages } = await buildSite(content, { out, siteUrl: flags.siteUrl?.replace(/\/*$/, '/') });
if (flags.runtimes) await writeRuntimes(out, { waitForGo: flags.go === 'build' });
markAsBuilt(out);
if (out === siteFolder) await bundleCli();
console.log(`Built ${pages} pages into ${flags.out} in ${process.uptime().toFixed(1)} s`);
