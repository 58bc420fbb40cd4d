import { EventEmitter, once } from 'node:events';
import { describe, expect, it, onTestFinished } from 'vitest';
import { lacks } from '../../scripts/lacks.ts';
import { singleFile } from '../running/project.ts';
import { runOnce } from '../running/run-once.ts';
import { openToolchain } from './open-toolchain.ts';

async function open(language, options = {}) {
  const toolchain = await openToolchain(language, { log() {}, ...options });
  onTestFinished(() => toolchain.close());
  return toolchain;
}

/** Each project's first file echoes its input through the second, which uses the name `MARK` on its line 2. */
const projects = {
  python: {
    'driver.py': 'import sys\nfrom text.loud import loud\nfor line in sys.stdin: print(loud(line.strip()))',
    'text/loud.py': 'def loud(s):\n    return s + MARK',
  },
  go: {
    'driver.go': `package main\nimport ("bufio"; "fmt"; "os"; "shop/text")
      func main() { for in := bufio.NewScanner(os.Stdin); in.Scan(); { fmt.Println(text.Loud(in.Text())) } }`,
    'text/loud.go': 'package text\nfunc Loud(s string) string { return s + MARK }',
    'go.mod': 'module shop\n\ngo 1.22',
  },
  clojure: {
    'main.clj': `(require 'text.loud) (doseq [l (line-seq (java.io.BufferedReader. *in*))] (println (text.loud/loud l)))`,
    'text/loud.clj': '(ns text.loud)\n(defn loud [s] (str s MARK))',
  },
  scala: {
    'driver.scala': 'object Start { def main(a: Array[String]) = io.Source.stdin.getLines.map(loud).foreach(println) }',
    'text/loud.scala': '@main def Another() = println("not the entry point")\ndef loud(s: String) = s + MARK',
  },
  java: {
    'Driver.java': 'void main() { for (String l; (l = IO.readln()) != null;) IO.println(text.Loud.loud(l)); }',
    'text/Loud.java': 'package text;\npublic class Loud { public static String loud(String s) { return s + MARK; } }',
  },
  typescript: {
    'driver.ts': `import { createInterface } from 'node:readline'; import { loud } from './text/loud';
      import { same } from './same.ts'; for await (const l of createInterface(process.stdin)) console.log(same(loud(l)));`,
    'text/loud.ts': '\nexport const loud = (s: string) => s + MARK;',
    'same.ts': 'export const same = (s: string) => s;',
  },
  rust: {
    'driver.rs':
      'mod loud;\nfn main() { for l in std::io::stdin().lines() { println!("{}", loud::loud(l.unwrap())) } }',
    'loud.rs': '\npub fn loud(s: String) -> String { s + MARK }',
  },
  erlang: {
    'driver.erl': `-module(driver). -export([main/1]).
      main(_) -> case io:get_line("") of eof -> ok; L -> io:format("~s~n", [loud:loud(string:trim(L))]), main([]) end.`,
    'loud.erl': '-module(loud). -export([loud/1]).\nloud(S) -> S ++ MARK.',
  },
};

describe.each(Object.entries(projects))('a %s project of several files', (language, files) => {
  const [main, second] = Object.keys(files);
  const project = { main, files, libraries: [] };

  it.skipIf(lacks(language))('is built once, answers each line before it gets the next, and runs again', async () => {
    const toolchain = await open(language, { keepWarm: true });
    const prepared = await toolchain.prepare({
      ...project,
      files: { ...files, [second]: files[second].replace('MARK', '"!"') },
    });
    expect(prepared.failure).toBeUndefined();
    const program = new EventEmitter();
    async function* stdin() {
      for (const line of ['a\n', 'b\n']) {
        const answered = once(program, 'line');
        yield line;
        await answered;
      }
    }
    const onOutput = (text) => text.endsWith('\n') && program.emit('line');
    expect(await prepared.run({ stdin: stdin() }, { onOutput, timeMs: Infinity })).toEqual({ output: 'a!\nb!\n' });
    expect(await prepared.run({ stdin: 'c\n' }, { timeMs: Infinity })).toEqual({ output: 'c!\n' });
    await prepared.dispose();
  });

  it.skipIf(lacks(language))('names the file and line of a mistake', async () => {
    const { failure } = await runOnce(await open(language), project, { stdin: 'a\n' }, { timeMs: Infinity });
    expect(failure.message).toMatch(new RegExp(`(?<![\\w/])${second}(:|\\(|", line )2`));
  });
});

it.skipIf(lacks('python'))('refuses a path that leads out of the project', async () => {
  const project = { main: 'main.py', files: { 'main.py': '', '../x.py': '' }, libraries: [] };
  expect((await runOnce(await open('python'), project)).failure.message).toContain('"../x.py" is not a relative path');
});

it.skipIf(lacks('python'))(
  'ends a python program when it exits or is stopped, even if more input may come',
  async () => {
    const python = await open('python');
    const never = () => ({ [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) });
    expect(await runOnce(python, singleFile('python', 'print(1)'), { stdin: never() })).toEqual({ output: '1\n' });
    const stop = new AbortController();
    const options = { signal: stop.signal, onOutput: () => stop.abort() };
    const { failure } = await runOnce(python, singleFile('python', 'print(1); input()'), { stdin: never() }, options);
    expect(failure).toEqual({ kind: 'limit', message: 'Stopped.' });
  },
);

it.skipIf(lacks('python'))('names the signal that killed a python program', async () => {
  const { failure } = await runOnce(await open('python'), singleFile('python', 'import os; os.kill(os.getpid(), 9)'));
  expect(failure.message).toBe('Killed by the signal SIGKILL.');
});

it.skipIf(lacks('python'))('keeps the exception at the end of a long python log', async () => {
  const source = 'import sys\nfor i in range(30000): print("log line", i, file=sys.stderr)\nraise ValueError("boom")';
  const { failure } = await runOnce(await open('python'), singleFile('python', source));
  expect(failure.message).toMatch(/^log line 0\n[^]*characters left out[^]*ValueError: boom$/);
});

it.skipIf(lacks('clojure')).each([true, false])(
  'ends a clojure program once its threads are idle (warm: %s)',
  async (keepWarm) => {
    const source = `(prn (pmap inc [1 2])) (send (agent 0) inc) (future (Thread/sleep 300) @(future (prn :late)))`;
    const clojure = await open('clojure', { keepWarm, endIdleThreads: true });
    expect(await runOnce(clojure, singleFile('clojure', source), {}, { timeMs: 55_000 })).toEqual({
      output: '(2 3)\n:late\n',
    });
  },
);
