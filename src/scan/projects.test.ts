import { beforeAll, describe, expect, test } from 'vitest';
import { loadParser } from '../content/load-parser.ts';
import { loadTables } from '../content/load-tables.ts';
import { scanData } from '../site/scan-pages.ts';
import { ignoreFileSieve } from './input/ignore-files.ts';
import { filesIn } from './input/walk.ts';
import { createReporter } from './report/report.ts';
import { createScanner, noFile } from './scanner.ts';

let data;
let parser;
beforeAll(async () => {
  data = await scanData({ cards: [], causes: [], tables: loadTables().tables });
  parser = await loadParser();
});

function folderOf(files, path = '') {
  const inside = Object.keys(files).filter((name) => name.startsWith(path));
  const names = new Set(inside.map((name) => name.slice(path.length).split('/')[0]));
  const entryOf = (name) =>
    path + name in files
      ? { path: path + name, name, read: async () => Buffer.from(files[path + name]) }
      : { ...folderOf(files, `${path}${name}/`), name };
  return { path, name: '', list: async () => [...names].map(entryOf) };
}

async function scanProject(files, target = 'go') {
  const open = (path) => (path in files ? { path, read: async () => files[path] } : noFile(path));
  const scan = createScanner(data, target, parser, open);
  const reporter = createReporter(data, target);
  const scans = await Promise.all((await filesIn(folderOf(files), ignoreFileSieve())).map(scan));
  for (const file of scans) reporter.add(file);
  const report = reporter.finish();
  return {
    scans,
    report,
    names: report.libraries.flatMap(({ names, standard }) => (standard ? [] : names)).sort(),
    notices: report.notices.map(({ path, line, message }) => `${path}:${line}: ${message}`),
  };
}

describe('declared libraries', () => {
  test.each([
    ['environment.yml', 'dependencies:\n  - python=3.12\n  - conda-forge::numpy=1.26\n  - pip:\n    - requests>=2\n'],
    [
      'setup.cfg',
      '[metadata]\nname = app\n[options]\ninstall_requires =\n    requests>=2\n\n    numpy\nzip_safe = no\n',
    ],
    ['setup.cfg', '[options]\ninstall_requires = requests\n[options.extras_require]\nx = numpy; os_name == "nt"\n'],
    ['setup.py', 'BASE = ["requests>=2"]\nsetup(name="app", install_requires=BASE, extras_require={"x": ["numpy"]})'],
    [
      'Pipfile',
      '[[source]]\nurl = "x"\n[packages]\nrequests = "*"\n[science]\nnumpy = "*"\n[requires]\npython_version = "3"',
    ],
    ['s.py', '# /// script\n# dependencies = [\n#   "requests<3",\n#   "numpy",\n# ]\n# ///\nprint(1)\n'],
    ['requirements.txt', 'numpy==2.0 \\\n  --hash=sha256:abc\ngit+https://example.org/psf/requests.git@main\n-e .\n'],
    ['requirements.txt', 'wheels/numpy-1.0-py3-none-any.whl\nrequests @ https://${TOKEN}@example.org/r.zip\n--pre\n'],
  ])('%s is read', async (path, text) => {
    expect(await scanProject({ [path]: text })).toMatchObject({ names: ['numpy', 'requests'], notices: [] });
  });

  test.each([
    ['requirements.txt', '-r lists/base.txt'],
    [
      'pyproject.toml',
      '[project]\ndynamic = ["dependencies"]\n[tool.setuptools.dynamic]\ndependencies = {file = "lists/deps.txt"}',
    ],
    ['setup.cfg', '[options]\ninstall_requires = file: lists/base.txt'],
    ['setup.py', 'setup(install_requires=open("lists/deps.txt").readlines())'],
  ])('%s may name another file', async (path, text) => {
    const files = {
      [path]: text,
      'lists/base.txt': '-r ./deps.txt',
      'lists/deps.txt': 'requests\n-r ../lists/base.txt',
    };
    expect(await scanProject(files)).toMatchObject({ names: ['requests'], notices: [] });
  });

  test.each([
    ['requirements.txt', '\n-c constraints.txt', ':2: constraints.txt was not read'],
    ['requirements.txt', '-r secret.key', 'Only a relative path'],
    ['requirements.txt', './vendor/pkg', './vendor/pkg is a local package'],
    ['requirements.txt', 'two words', 'not a requirement'],
    ['docs/system-requirements.txt', 'Overview\n========\nThe server needs 4 GB.\nLinux\n', 'It is prose'],
    ['setup.py', '\nsetup(install_requires=compute())', ':2: These requirements are computed'],
    ['pyproject.toml', '[project]\ndynamic = ["dependencies"]', ':2: The dependencies are dynamic'],
    ['s.py', '# /// script\n# dependencies = [\n# ///\n', 'not valid TOML'],
    ['environment.yml', 'dependencies: [', 'not valid YAML'],
  ])('what cannot be read in %s is named', async (path, text, notice) => {
    expect(await scanProject({ [path]: text, 'secret.key': 'hunter2' })).toMatchObject({
      names: [],
      notices: [expect.stringContaining(notice)],
    });
  });
});

test("a project's own modules are told from libraries of the same name", async () => {
  const { names } = await scanProject({
    'main.py': 'import schedule\nfrom arrow import Arrow\nfrom src.shop import pay\n',
    'schedule.py': '',
    'arrow.py': '',
    'src/shop/integrations/stripe.py': 'import stripe, elasticsearch\n',
    'src/shop/integrations/elasticsearch.py': '',
    'src/click/__init__.py': '',
    'src/click/yaml.py': '',
    'tests/test_it.py': 'import click, yaml, redis\n',
    'redis/seed.py': '',
  });
  expect(names).toEqual(['elasticsearch', 'redis', 'stripe', 'yaml']);
});

test("a row for one target is not another's counterpart", async () => {
  const rowsFor = async (target) =>
    (await scanProject({ 'a.py': 'import ctypes' }, target)).report.libraries.map(({ row }) => row?.id);
  expect(await rowsFor('go')).toEqual(['porting-tools#cgo']);
  expect(await rowsFor('clojure')).not.toContain('porting-tools#cgo');
});

test('a nested .gitignore lets a folder back in', async () => {
  const { scans } = await scanProject({
    '.gitignore': 'build/\n*_pb2.py\n',
    'build/out.py': '',
    'tools/.gitignore': '!build/\n',
    'tools/build/a_pb2.py': '',
    'tools/build/steps/make.py': '',
  });
  expect(scans.map(({ path }) => path)).toEqual(['tools/build/steps/make.py']);
});

describe('notebooks', () => {
  async function scanCells(sources, edit = (json) => json) {
    const cells = sources.map((source) => ({ cell_type: 'code', outputs: [{ v: 1234 }], source }));
    const { scans, ...rest } = await scanProject({ 'a.ipynb': edit(JSON.stringify({ cells }, null, 1)) });
    const [{ findings, origins }] = scans;
    const found = findings.filter((f) => f.construct === 'negative index').map((f) => origins[f.line - 1]);
    return { ...rest, places: found.map(({ cell, cellLine }) => [cell, cellLine]) };
  }

  test('magics with no mark, or over several lines, are no errors', async () => {
    const cells = ['pip install requests', 'cd data\nls -la', '!pip install a \\\n    b \\\n    --pre\nrun = xs[-1]'];
    expect(await scanCells(cells)).toMatchObject({ notices: [], places: [[3, 4]], report: { lines: 7 } });
  });

  test('a cell that writes Python is scanned', async () => {
    const cells = ['%%writefile model.py\nimport torch\nxs[-1]', '%%writefile notes.txt\nxs[-1] is it'];
    expect(await scanCells(cells)).toMatchObject({ notices: [], names: ['torch'], places: [[1, 3]] });
  });

  test.each(['NaN', '-Infinity'])('%s in an output is no damage', async (value) => {
    expect((await scanCells(['xs[-1]'], (json) => json.replace('1234', value))).places).toEqual([[1, 1]]);
  });

  test('an unclosed string ends with its cell', async () => {
    const { notices, places } = await scanCells(['x = 1\ndoc = """oops', 'xs[-1]', '"""Doc."""\nxs[-2]']);
    expect(notices).toEqual([expect.stringMatching(/never closed.*cell 1, line 2/)]);
    expect(places).toEqual([
      [2, 1],
      [3, 2],
    ]);
  });
});
