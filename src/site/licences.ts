import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectFolder } from '../toolchains/folders.ts';

/** Packages that reach the site by another way than Vite's main bundle, which lists its own. */
const OTHER_PACKAGES = [
  '@bjorn3/browser_wasi_shim',
  '@jridgewell/gen-mapping',
  '@jridgewell/sourcemap-codec',
  '@jridgewell/trace-mapping',
  '@js-joda/core',
  '@ruby/4.0-wasm-wasi',
  '@ruby/wasm-wasi',
  '@vscode/diff',
  'brotli',
  'dompurify',
  'ignore',
  'lines-and-columns',
  'node-inspect-extracted',
  'pyodide',
  'scittle',
  'smol-toml',
  'sucrase',
  'tree-sitter-python',
  'ts-interface-checker',
  'web-tree-sitter',
];

const LICENCE_FILES = ['LICENSE', 'LICENSE.md', 'LICENSE-MIT', 'dist/LICENSE', 'dist/NOTICE'];

/** For packages whose package.json names no licence. */
const LICENCE_NAMES: Record<string, string> = { scittle: 'EPL-1.0' };

/** What Monaco's authors list as copied into its source. */
const MONACO_NOTICES = join(projectFolder, 'node_modules/monaco-editor/ThirdPartyNotices.txt');

/** What is bundled without a licence file of its own. */
const NOTICES = join(projectFolder, 'content/notices.md');

function packageLicence(name: string): string {
  const folder = join(projectFolder, 'node_modules', name);
  const { version, license = LICENCE_NAMES[name] }: Record<string, string> = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  );
  if (!license) throw new Error(`${name} names no licence. Add it to LICENCE_NAMES in src/site/licences.ts.`);
  const texts = LICENCE_FILES.map((file) => join(folder, file)).filter(existsSync);
  return [`## ${name} - ${version} (${license})`, ...texts.map((file) => readFileSync(file, 'utf8').trim())].join(
    '\n\n',
  );
}

export function licencesText(fromVite: string): string {
  const others = OTHER_PACKAGES.filter((name) => !fromVite.includes(`## ${name} - `)).map(packageLicence);
  const monaco = `## Bundled in monaco-editor\n\n${readFileSync(MONACO_NOTICES, 'utf8').trim()}`;
  // The mark tells a browser the encoding, which a plain server does not.
  return `\uFEFF${[fromVite.trim(), ...others, monaco, readFileSync(NOTICES, 'utf8')].join('\n\n')}`;
}
