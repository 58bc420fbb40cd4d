import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { parse } from 'yaml';
import { builtJson, siteFolder } from './helpers.ts';

function phrasebook(args, env = {}) {
  const options = { env: { ...process.env, FORCE_COLOR: '', PHRASEBOOK_SITE: siteFolder, ...env }, maxBuffer: 1e8 };
  return spawnSync('node', ['bin/phrasebook.js', ...args], { ...options, encoding: 'utf8' });
}

test('search gives ids, titles and addresses, and takes an operator as its query', () => {
  const [best] = JSON.parse(phrasebook(['search', 'dict.get default', '--to', 'go', '--json']).stdout);
  expect(best).toMatchObject({ id: 'dict-get-default', url: 'idioms/dict-get-default/?from=python&to=go' });
  const { status, stdout } = phrasebook(['search', '->>']);
  expect(status).toBe(0);
  expect(stdout).toContain('->>');
});

test('search answers a pasted line in its own names, in a few lines', () => {
  const [best] = JSON.parse(phrasebook(['search', 'prices.get(sku, 0)', '--json']).stdout);
  expect(best.phrase).toEqual({ source: 'prices.get(sku, 0)', target: '(get prices sku 0)' });
  const { stdout } = phrasebook(['search', 'prices.get(sku, 0)']);
  expect(stdout).toContain('(get prices sku 0)');
  expect(stdout.split('\n').length).toBeLessThan(12);
});

test('--version gives the package’s version', () => {
  expect(phrasebook(['--version']).stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});

test('a language may follow -f or -t, and go by its displayed name', () => {
  const urlFor = (...flags) => JSON.parse(phrasebook(['search', 'map', '--json', ...flags]).stdout)[0].url;
  expect(urlFor('-t', 'go')).toContain('from=python&to=go');
  expect(urlFor('--to', 'F#')).toContain('from=python&to=fsharp');
  expect(urlFor('-f', 'Common Lisp')).toContain('from=common-lisp&to=clojure');
});

test('show gives the card of api/cards.json', () => {
  const card = builtJson('api/cards.json').cards.find(({ id }) => id === 'floor-division');
  expect(JSON.parse(phrasebook(['show', 'floor-division', '--json']).stdout)).toEqual(card);
  expect(phrasebook(['show', 'floor-division']).stdout).toMatch(/math\/floor-div[^]*Trap[^]*\(quot -7 2\)/);
  expect(phrasebook(['show', 'floor-division', '--to', 'go']).stdout).toMatch(
    /a \/\/ b[^]*a \/ b[^]*Differs when[^]*Exact Go[^]*Checked on \d+ inputs[^]*Example/,
  );
});

test('output is plain in a pipe, and coloured only when asked and NO_COLOR is unset', () => {
  const isColoured = (env) => phrasebook(['show', 'enumerate'], env).stdout.includes('\x1b[');
  expect(isColoured({ CI: 'true' })).toBe(false);
  expect(isColoured({ FORCE_COLOR: '1', NO_COLOR: '' })).toBe(true);
  expect(isColoured({ FORCE_COLOR: '1', NO_COLOR: '1' })).toBe(false);
});

for (const [args, status, message] of [
  [['search', 'zzzzqqqq'], 1, 'No good answer'],
  [['show', 'enumarate'], 1, 'The nearest are enumerate'],
  [['search', 'zip', '--to', 'cobol'], 2, '--to takes one of'],
  [['search', 'zip', '--jsno'], 2, 'no option --jsno'],
  [['search', 'zip', '-n', '5'], 2, 'no option -n'],
  [['export', '--format', 'skill', '--out', '-'], 2, '--out takes a folder'],
  [['search', ' '], 2, 'Give something to search for'],
  [['export', '--format', 'pdf'], 2, 'markdown, skill'],
  [['verify', 'no-such-card'], 2, 'no-such-card'],
]) {
  test(`${args.join(' ')} ends with status ${String(status)}`, () => {
    expect(phrasebook(args)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  });
}

test('export writes a short, valid skill whose references all exist', () => {
  const out = test.info().outputPath();
  expect(phrasebook(['export', '--from', 'typescript', '--to', 'rust', '--format', 'skill', '--out', out]).status).toBe(
    0,
  );
  const folder = `${out}/convert-typescript-rust`;
  const skill = readFileSync(`${folder}/SKILL.md`, 'utf8');
  expect(parse(skill.split('---\n')[1])).toEqual({
    name: 'convert-typescript-rust',
    description: expect.stringMatching(/^.{1,1024}$/),
  });
  expect(skill.split('\n').length).toBeLessThan(150);
  const links = [...skill.matchAll(/\]\((.+?)\)/g)].map(([, link]) => link);
  for (const subject of ['types', 'errors', 'concurrency', 'memory', 'testing', 'tools', 'pitfalls']) {
    expect(links).toContain(`references/${subject}.md`);
  }
  expect(links.filter((link) => !existsSync(`${folder}/${link}`))).toEqual([]);
});

test('export keeps an edited skill whole, unless forced', () => {
  const out = test.info().outputPath();
  const args = ['export', '--format', 'skill', '--out', out];
  const skill = `${out}/convert-python-clojure/SKILL.md`;
  expect([phrasebook(args).status, phrasebook(args).status]).toEqual([0, 0]);
  appendFileSync(skill, 'Our own rule.\n');
  expect(phrasebook(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(/SKILL\.md[^]*--force/) });
  expect(readFileSync(skill, 'utf8')).toContain('Our own rule.');
  expect(phrasebook([...args, '--force']).status).toBe(0);
  expect(readFileSync(skill, 'utf8')).not.toContain('Our own rule.');
});

test('export takes --out guide.md as a file, and --out - as standard output', () => {
  const file = test.info().outputPath('guide.md');
  expect(phrasebook(['export', '--out', file]).status).toBe(0);
  expect(readFileSync(file, 'utf8')).toMatch(/^# Python/);
  expect(phrasebook(['export', '--out', '-']).stdout).toBe(readFileSync(file, 'utf8'));
});

test('export as Markdown holds every card of the pair', () => {
  const { stdout } = phrasebook(['export', '--from', 'python', '--to', 'go', '--format', 'markdown']);
  const cards = builtJson('api/cards.json').cards.filter(({ snippets }) => snippets.python && snippets.go);
  expect(cards.filter(({ snippets }) => !stdout.includes(snippets.go.code)).map(({ id }) => id)).toEqual([]);
});
