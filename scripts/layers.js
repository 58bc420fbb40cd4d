// A lint rule that keeps imports flowing one way. A folder of src/ that is not listed here may import no other.
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const calling = ['running', 'check'];

/** For each folder, where it runs and the other folders that it may import. */
const layers = {
  catalog: { runs: 'anywhere', imports: [] },
  running: { runs: 'anywhere', imports: ['catalog'] },
  check: { runs: 'anywhere', imports: ['catalog', 'running'] },
  compare: { runs: 'anywhere', imports: ['catalog'] },
  substitute: { runs: 'anywhere', imports: ['catalog', 'check'] },
  search: { runs: 'anywhere', imports: ['catalog', 'substitute', ...calling] },
  scan: { runs: 'anywhere', imports: ['catalog', 'substitute', ...calling] },
  export: { runs: 'anywhere', imports: ['catalog'] },
  runtimes: { runs: 'browser', imports: ['catalog', ...calling] },
  ui: { runs: 'browser', imports: ['catalog'] },
  playground: { runs: 'browser', imports: ['catalog', 'compare', 'runtimes', 'ui', ...calling] },
  app: { runs: 'browser', imports: ['catalog', 'compare', 'search', 'scan', 'export', 'ui', 'playground'] },
  toolchains: { runs: 'node', imports: ['catalog', ...calling] },
  content: { runs: 'node', imports: ['catalog', 'scan', 'toolchains'] },
  'runtime-files': { runs: 'node', imports: ['catalog', 'runtimes', 'toolchains'] },
  verify: {
    runs: 'node',
    imports: [
      'catalog',
      'compare',
      'scan',
      'substitute',
      'content',
      'toolchains',
      'runtimes',
      'runtime-files',
      ...calling,
    ],
  },
  site: {
    runs: 'node',
    imports: [
      'catalog',
      'compare',
      'search',
      'scan',
      'export',
      'ui',
      'app',
      'content',
      'toolchains',
      'runtime-files',
      'verify',
      'check',
    ],
  },
  cli: {
    runs: 'node',
    imports: [
      'catalog',
      'compare',
      'search',
      'scan',
      'export',
      'content',
      'toolchains',
      'runtime-files',
      'verify',
      ...calling,
    ],
  },
};

const src = fileURLToPath(new URL('../src', import.meta.url));
const folderOf = (path) => relative(src, path).split(sep)[0];

function faultOf(file, imported) {
  const folder = folderOf(file);
  const { runs = 'anywhere', imports = [] } = layers[folder] ?? {};
  if (imported.startsWith('node:') && runs !== 'node') return `src/${folder} must run in the browser.`;
  if (/^react(-dom)?(\/|$)/.test(imported) && runs === 'anywhere') return `src/${folder} must work without React.`;
  if (!imported.startsWith('.')) return undefined;
  const target = folderOf(resolve(dirname(file), imported));
  if (target === folder || target === '..' || imports.includes(target)) return undefined;
  return `src/${folder} may not import src/${target}. scripts/layers.js lists what each folder may import.`;
}

function create(context) {
  const check = ({ source }) => {
    const message = typeof source?.value === 'string' && faultOf(context.filename, source.value);
    if (message) context.report({ node: source, message });
  };
  return {
    ImportDeclaration: check,
    ImportExpression: check,
    ExportNamedDeclaration: check,
    ExportAllDeclaration: check,
  };
}

export default { meta: { name: 'layers' }, rules: { 'allowed-imports': { create } } };
