import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { lacks } from '../../scripts/lacks.ts';
import { languageIds, languages } from '../catalog/languages.ts';
import { parseProgramFile } from '../catalog/program-file.ts';
import { loadCards } from '../content/load-content.ts';
import { verifyCards } from './verify-cards.ts';

let content;
beforeEach(() => {
  content = mkdtempSync(join(tmpdir(), 'phrasebook-test-'));
});
afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(content, { recursive: true });
});

const pathOf = (id, file) => join(content, 'idioms/maps', id, file);

function addCard(id, files, frontMatter = '') {
  const programs = Object.keys(files).map(parseProgramFile);
  const names = programs.filter((p) => p.naiveFrom.length === 0).map((p) => `${p.language}: [x]`);
  const notes = programs.map((p) => `## ${p.language}${p.naiveFrom.length > 0 ? ' trap' : ''}\nA note.\n`);
  const card = `---\ntitle: ${id}\nkeywords: [x]\nnames: {${names.join(', ')}}\n${frontMatter}\n---\n${notes.join('')}`;
  mkdirSync(pathOf(id, ''), { recursive: true });
  for (const [name, text] of Object.entries({ ...files, 'card.md': card })) writeFileSync(pathOf(id, name), text);
}

async function verify(options = {}) {
  const { cards, errors } = loadCards(content);
  expect(errors).toEqual([]);
  const result = await verifyCards(cards, { content, cache: join(content, 'cache'), ...options });
  const problems = result.cards.flatMap(({ card, problems }) =>
    problems.map((p) => `${card.id}/${p.file} ${p.message}`),
  );
  return { ...result, problems };
}

const python = { 'python.py': 'print([[1, 2], 3])' };
const agreeing = { ...python, 'ruby.rb': 'p [[1, 2], 3]' };

describe.skipIf(lacks('python', 'ruby'))('claims', () => {
  it.each([
    ['value', 'p [[1, 2], 4]', 'at "4"'],
    ['order', 'p [[2, 1], 3]', 'at "2"'],
    ['nesting', 'p [1, 2, 3]', 'at "[1, 2]"'],
  ])('catches a changed %s, and records nothing', async (_, ruby, place) => {
    addCard('a', { ...python, 'ruby.rb': ruby });
    const { problems } = await verify({ record: true });
    expect(problems).toEqual([expect.stringContaining('a/ruby.rb differs from python.py')]);
    expect(problems[0]).toContain(place);
    expect(() => readFileSync(pathOf('a', 'outputs.json'))).toThrow('ENOENT');
  });

  it('refuses a trap that agrees, and accepts another value, an exception or a syntax error', async () => {
    const traps = { agrees: 'p [[1, 2.0], 3]', value: 'p []', raises: 'raise "no"', syntax: 'p [' };
    for (const [id, naive] of Object.entries(traps)) addCard(id, { ...agreeing, 'ruby.naive.rb': naive });
    expect((await verify({ record: true })).problems).toEqual([
      expect.stringContaining('agrees/ruby.naive.rb agrees with python.py, so it is no trap'),
    ]);
  });

  it('refuses programs that agree by printing nothing', async () => {
    addCard('a', { 'python.py': 'pass', 'ruby.rb': 'nil' });
    expect((await verify({ record: true })).problems[0]).toContain('printed nothing');
  });

  it('stops a program at the time limit, and takes that as no proof of a trap', async () => {
    addCard('a', { 'python.py': 'import time; time.sleep(600)', 'ruby.rb': 'sleep', 'ruby.naive.rb': 'sleep' });
    const { problems } = await verify({ timeLimitMs: 200 });
    expect(problems[0]).toBe('a/python.py failed (limit):\nStopped at the time limit of 0.2 s.');
    expect(problems[2]).toContain('a/ruby.naive.rb proves nothing');
  });

  it('stops a program that prints without end', async () => {
    addCard('a', { ...python, 'ruby.rb': 'loop { puts "x" * 999 }' });
    expect((await verify()).problems).toEqual([expect.stringContaining('more than 100 kB')]);
  });

  it('gives programs their arguments, input and environment, and checks the exit status', async () => {
    const files = {
      'python.py': 'print("a b c"); exit(3)',
      'ruby.rb': 'puts [ARGV[0], $stdin.read, ENV["X"]] * " "; exit 3',
    };
    addCard('good', files, 'run: {args: [a], stdin: b, env: {X: c}, exit: 3}');
    addCard('bad', { ...files, 'ruby.rb': 'puts "a b c"' }, 'run: {exit: 3}');
    expect((await verify({ record: true })).problems).toEqual([
      'bad/ruby.rb failed (runtime):\nEnded with exit status 0, where 3 was expected.',
    ]);
  });
});

describe.skipIf(lacks('python', 'ruby'))('recordings', () => {
  it('asks for one, then verifies it from the cache', async () => {
    addCard('a', agreeing);
    expect((await verify()).problems[0]).toContain('has no recorded output. Run `phrasebook verify a --record`.');
    await verify({ record: true });
    expect(await verify()).toMatchObject({ problems: [], programs: 2, cached: 2 });
    expect(await verify({ fresh: true })).toMatchObject({ problems: [], cached: 0 });
  });

  it('catches an edited recording and an edited program', async () => {
    addCard('a', agreeing);
    await verify({ record: true });
    writeFileSync(pathOf('a', 'outputs.json'), readFileSync(pathOf('a', 'outputs.json'), 'utf8').replace('3]', '4]'));
    writeFileSync(pathOf('a', 'ruby.rb'), 'p [[1, 2], 1 + 2]');
    expect((await verify()).problems).toEqual([
      expect.stringContaining('a/python.py has a stale recorded output'),
      expect.stringContaining('a/ruby.rb has changed since its output was recorded'),
    ]);
  });

  it('gives a recorded program that meets a limit one more turn, and no more', async () => {
    const stalls = pathOf('a', '../../../stalls');
    const ruby = `n = File.size(ARGV[0])\nFile.truncate(ARGV[0], [n - 1, 0].max)\nloop { puts "x" * 999 } if n > 0\np 1`;
    addCard('a', { 'python.py': 'print(1)', 'ruby.rb': ruby }, `run: {args: [${JSON.stringify(stalls)}]}`);
    const afterStalling = async (times, options) => {
      writeFileSync(stalls, 'x'.repeat(times));
      return (await verify({ fresh: true, ...options })).problems;
    };
    expect(await afterStalling(1, { record: true })).toEqual([expect.stringContaining('failed (limit)')]);
    expect(await afterStalling(0, { record: true })).toEqual([]);
    expect(await afterStalling(1)).toEqual([]);
    expect(await afterStalling(2)).toEqual([expect.stringContaining('failed (limit)')]);
  });

  it('keeps runs at the same time apart', async () => {
    const usesFile = 'File.write("f", "x", mode: "a"); sleep 0.1; p File.size("f")';
    addCard('a', { 'python.py': 'print(1)', 'ruby.rb': usesFile });
    const runs = await Promise.all([1, 2, 3].map(() => verify({ record: true, fresh: true })));
    expect([...runs, await verify()].flatMap((run) => run.problems)).toEqual([]);
  });
});

const goMain = (body) => `package main\nimport "fmt"\nfunc main() {\n${body}\n}`;
const erlangMain = (body) => `-module(main).\n-export([main/1]).\nmain(_) ->\n    ${body}.`;

/** In each language: a program that prints the same record and list, one that throws, and one that does not compile. */
const programs = {
  python: ['from collections import namedtuple\nprint([namedtuple("Item", "sku units")("thé", 2)], True)', '1 / 0'],
  clojure: ['(defrecord Item [sku units])\n(prn [(->Item "thé" 2)] true)', '(/ 1 0)', '(missing)'],
  scala: [
    'case class Item(sku: String, units: Int)\n@main def run() = println(s"${List(Item("thé", 2))} true")',
    '@main def run() = println(Nil.head)',
    '@main def run() = missing',
  ],
  go: [
    goMain('type Item struct{ SKU string; Units int }\nfmt.Printf("%+v true\\n", []Item{{"thé", 2}})'),
    goMain('panic(fmt.Sprint(1))'),
    goMain('missing()'),
  ],
  ruby: ['Item = Data.define(:sku, :units)\nputs "#{[Item.new("thé", 2)]} true"', '1 / 0', 'def ('],
  'common-lisp': [
    '(defstruct item sku units)\n(format t "~s ~s~%" (list (make-item :sku "thé" :units 2)) t)',
    '(error "no")',
    '(print',
  ],
  typescript: ['console.log([{ sku: "thé", units: 2n }], true);', 'throw new Error("no");', 'const n: number = null;'],
  rust: [
    '#[derive(Debug)] struct Item { sku: String, units: u8 }\nfn main() { println!("{:#?} true", [Item { sku: "thé".into(), units: 2 }]); }',
    'fn main() { panic!("no"); }',
    'fn main() { let a = vec![1]; drop(a); drop(a); }',
  ],
  elixir: ['IO.puts("#{inspect([[sku: "thé", units: 2]])} true")', 'raise "no"', 'missing()'],
  erlang: [
    erlangMain('io:format("~tkp true~n", [[#{sku => <<"thé"/utf8>>, units => 2}]])'),
    erlangMain('error(no)'),
    erlangMain('Missing'),
  ],
  haskell: [
    'data Item = Item {sku :: String, units :: Maybe Int} deriving Show\nmain = putStrLn (show [Item "thé" (Just 2)] ++ " " ++ show True)',
    'main = error "no" :: IO ()',
    'main = missing',
  ],
  fsharp: [
    'type Item = { Sku: string; Units: int }\nprintfn "%A %A" [ { Sku = "thé"; Units = 2 } ] true',
    'printfn "%d" (List.head [])',
    'missing ()',
  ],
  java: [
    'record Item(String sku, int units) {}\nvoid main() { IO.println(List.of(new Item("thé", 2)) + " true"); }',
    'void main() { List.of().get(0); }',
    'void main() { missing(); }',
  ],
};

it.skipIf(lacks(...languageIds))(
  'runs every language, and names only the cards at fault when a batch fails',
  { timeout: 1_200_000 },
  async () => {
    const ids = ['agrees', 'throws', 'uncompiled'];
    const expected = [];
    for (const [index, id] of ids.entries()) {
      const files = languageIds
        .filter((l) => programs[l][index])
        .map((l) => [`${l}.${languages[l].extension}`, programs[l][index]]);
      addCard(id, Object.fromEntries(files));
      if (index > 0)
        expected.push(...files.map(([file]) => `${id}/${file} failed (${index === 1 ? 'runtime' : 'compile'}):`));
    }
    const { problems } = await verify({ record: true, timeLimitMs: 120_000 });
    expect(problems.map((problem) => (problem.includes(' failed (') ? problem.split('\n')[0] : problem))).toEqual(
      expected,
    );
    // A message is recorded for a trap, so it must not mention the batch or this machine.
    expect(problems.filter((problem) => /phrasebook|\bp\d\/|FSI_/i.test(problem))).toEqual([]);
  },
);

it('says what to install when a toolchain is missing and cannot be fetched', async () => {
  vi.stubEnv('PATH', '');
  vi.stubEnv('PHRASEBOOK_TOOLCHAINS', join(content, 'toolchains'));
  vi.resetModules();
  const { openToolchain } = await import('../toolchains/open-toolchain.ts');
  await expect(openToolchain('ruby', { log() {} })).rejects.toThrow(
    'Ruby 4.0 was not found. Put it on PATH, or install micromamba',
  );
});
