import { expect, it } from 'vitest';
import { visibleEffect } from './effects.ts';
import { readText } from './source-text.ts';

const effectOf = (language, text, others = {}) =>
  visibleEffect(readText({ language, path: 'own', files: { own: text, ...others } })('f'));

it.each([
  ['python', 'def f(p):\n    with open(\n        p, "a") as out: pass', 'writes files'],
  ['python', 'import subprocess as sp\ndef f(c): return sp.run(c)', 'starts processes'],
  [
    'python',
    'from urllib.request import urlopen\ndef f(u): return g(u)\ndef g(u): return urlopen(u)',
    'uses the network',
  ],
  ['python', 'class Log:\n    def add(self, p): p.write_text("")\ndef f(p): Log().add(p)', 'writes files'],
  ['typescript', 'import { rmSync } from "node:fs";\nexport const f = (p: string) => rmSync(p);', 'writes files'],
  [
    'typescript',
    'import { execSync } from "child_process";\nexport function f(c) {\n  return execSync(c);\n}',
    'starts processes',
  ],
  ['go', 'func f(p string) {\n\tg(p)\n}\nfunc g(p string) { os.RemoveAll(p) }', 'writes files'],
  ['clojure', '(defn f [p]\n  (spit p ""))', 'writes files'],
  ['scala', 'object A:\n  def f(p: Path) =\n    Files.delete(p)', 'writes files'],
  ['rust', 'pub fn f(p: &str) {\n    std::fs::write(p, "");\n}', 'writes files'],
  ['java', 'class A {\n  static void f(String c) {\n    new ProcessBuilder(c).start();\n  }\n}', 'starts processes'],
])('sees an effect in %s: %j', (language, text, effect) => {
  expect(effectOf(language, text)).toContain(effect);
});

it.each([
  [
    'python',
    'def f(p):\n    """Unlike os.remove(p)"""\n    # subprocess.run\n    return open(p).read().replace("a", "w")',
  ],
  ['python', 'def f(xs): xs.remove(1)\ndef save(p): open(p, "w")\nif __name__ == "__main__":\n    xs = open("o", "w")'],
  ['python', 'class Log:\n    def add(self, p): p.write_text("")\ndef f(seen): seen.add(1)'],
  ['python', 'def f(requests): return [r for r in requests if r]'],
  ['typescript', 'export const f = (s: string) => /a/.exec(s);'],
  ['go', 'func f() string { return "see os.Remove first" }\nfunc main() { os.Create(f()) }'],
  ['scala', 'def f(a: Boolean, b: Int) = !a && b != 1'],
])('sees none in %s: %j', (language, text) => {
  expect(effectOf(language, text)).toBeUndefined();
});

it('follows a name into another Python file only through an import', () => {
  const others = { other: 'def store(p): open(p, "w")' };
  expect(effectOf('python', 'import other\ndef f(p): other.store(p)', others)).toContain('writes files');
  expect(effectOf('python', 'import other\ndef f(store): return store', others)).toBeUndefined();
});
