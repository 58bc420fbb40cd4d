import { readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { lacks } from '../../../../scripts/lacks.ts';
import { sameValue } from '../../../check/agree.ts';
import { imitatedClojureModule } from '../../../check/drivers/imitated-clojure.ts';
import { decodeAll, encodeAll } from '../../../check/encoding.ts';
import { makeInputs } from '../../../check/inputs/make-inputs.ts';
import { parseType } from '../../../check/parse-type.ts';
import { singleFile } from '../../../running/project.ts';
import { runOnce } from '../../../running/run-once.ts';
import { openToolchain } from '../../../toolchains/open-toolchain.ts';
import { imitateJvm } from './imitate-jvm.ts';

let jvm;
let run;

beforeAll(async () => {
  globalThis.self = globalThis;
  for (const name of ['scittle.js', 'scittle.pprint.js']) {
    runInThisContext(readFileSync(`node_modules/scittle/dist/${name}`, 'utf8'));
  }
  const runMain = imitateJvm(globalThis.scittle.core.eval_string);
  run = (source, project = singleFile('clojure', source), settings = {}) => {
    const printed = { stdout: '', stderr: '' };
    const status = runMain({
      project,
      source,
      settings,
      print: (stream, text) => (printed[stream] += text),
    });
    return { status, ...printed };
  };
  if (!lacks('clojure')) jvm = await openToolchain('clojure', { log() {} });
});
afterAll(() => jvm?.close());

/** Holds each form's printed value, or the class of its exception, against the real JVM's. */
async function expectSameAsJvm(forms, setup = '') {
  const lines = forms.map((form) => `(prn (try ${form} (catch Exception e (class e))))`);
  const source = [`(require '[clojure.string :as s] '[clojure.math :as math])`, setup, ...lines].join('\n');
  const real = await runOnce(jvm, singleFile('clojure', source));
  const ours = run(source);
  expect([real.failure, ours.stderr]).toEqual([undefined, '']);
  const labelled = (output) => output.split('\n').map((line, index) => `${forms[index]} → ${line}`);
  expect(labelled(ours.stdout)).toEqual(labelled(real.output));
}

test.skipIf(lacks('clojure'))('the places where ClojureScript differs behave as on the JVM', () =>
  expectSameAsJvm(
    String.raw`
[(/ 1 3) 1.0 1e10 1e-4 (= 1 1.0) (== 1 1.0) (= 1 1N) (int? 1.0) (- 0.0) (* -1 0)]
(/ 1 0)
(inc Long/MAX_VALUE)
[(inc' Long/MAX_VALUE) (+ 0.1M 0.2M) (bit-shift-left 1 62) (long 2.9) (range 0 1 0.5)]
(/ 1M 3)
(+ 1 nil)
(+ 1 "a")
((fn [a] a) 1 2)
((fn [a b & c] a) 1)
[(first "abc") (int \a) (frequencies "aab") (let [[a & b] "xyz"] [a b]) (for [c "a "] c)]
[#{1 2 3} #{:a :b :c "d" \e 'f [1] 2.5} (zipmap (range 10) (range 10))]
[(type 1) (class "") (class {}) (instance? Number 1/2) (str 1.0 \a nil [1 "a"])]
[(s/split "a,b,," #",") (s/split "a,b,," #"," -1) (s/split "abc" #"") (re-seq #"\p{L}+" "é ü")]
[(s/replace "ab" #"(a)(b)" "$2$1") (re-matches #"a|ab" "ab") (re-find #"(?i)(x)?B$" "b\n")]
(format "%5.2f|%,d|%-4s|%05d|%x|%.1e" 2.675 1234567 "a" -42 -1 12345.0)
[(math/sqrt 4) (math/round 2.5) (math/rint 2.5) (math/floor-div -7 2) (compare "a" "c") (sort [2.0 1/2 1])]
(subs "abc" 2 9)
(nth [] 1)
(Long/parseLong "1.5")
[(Point. 3 4.0) (area (Point. 3 4.0)) (area "ab") (.x (Point. 1 2)) (satisfies? Shape 1)]
(area 1)
(str (.plusMonths (java.time.LocalDate/parse "2024-01-31") 1))`
      .trim()
      .split('\n'),
    `(defprotocol Shape (area [this]))
     (defrecord Point [x y] Shape (area [_] (* x y)))
     (extend-protocol Shape String (area [text] (count text)))`,
  ),
);

test.skipIf(lacks('clojure'))('arithmetic across the numeric tower matches the JVM', () => {
  const small = fc.integer({ min: -12, max: 12 });
  const number = fc.oneof(
    small.map(String),
    small.map((n) => (n / 4).toFixed(2)),
    small.map((n) => `${n}/8`),
    small.map((n) => `${n}N`),
    fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(String),
  );
  const forms = fc.tuple(fc.constantFrom('+', '-', '*', "*'", '/', '<', '=', '==', 'max', 'compare'), number, number);
  const imitated = forms.filter(([f, a, b]) => !(f === '/' && `${a}${b}`.includes('.') && Number.parseFloat(b) === 0));
  // Through apply, since the JVM's compiler treats literal operands differently.
  return expectSameAsJvm(fc.sample(imitated, { seed: 1, numRuns: 300 }).map(([f, a, b]) => `(apply ${f} [${a} ${b}])`));
});

test('what is not imitated is refused on its line, and no catch can turn that into an answer', () => {
  const { status, stdout, stderr } = run('(println 1)\n(prn (try (.intern "a") (catch Throwable e :caught)))');
  expect([status, stdout]).toEqual([1, '1\n']);
  expect(stderr).toMatch(/^Not in the browser, at \(main\.clj:2\)\.\nThe method \.intern/);
});

test('an error is reported on the line of the innermost call', () => {
  expect(run('\n(defn half [n]\n  (/ n 0))\n\n(half 1)').stderr).toBe(
    'Execution error (ArithmeticException) at (main.clj:3).\nDivide by zero\n',
  );
});

test.each([
  ['(prn 1))', 2, 'Unmatched delimiter'],
  ['(defn f [x]\n  (prn x)\n\n(f 1)', 2, 'expected ) to match ( on line 2'],
  ['(prn [1\n2)', 3, 'Unmatched delimiter'],
  ['\n(prn {:a 1 :b})', 3, 'even number of forms'],
  ['(prn "abc)\n(prn 2)', 2, 'EOF while reading'],
  ['(prn\n\\foo)', 3, 'Unsupported character'],
  ['(prn\n#foo 1)', 3, 'No reader function'],
  ['(defn f [x] x)\n\n(f 1 2)', 4, '(2) passed to: user/f\n'],
  ['(defn f ([x] x) ([x y z] x))\n(defn g []\n (f 1 2))\n(g)', 4, '(2) passed to: user/f\n'],
  ['(defn g []\n ((fn [x] x)))\n(g)', 3, 'passed to: user/fn'],
  ['("a" 1)', 2, 'A value that is not a function was called'],
  ['(nil 1)', 2, 'nil was called'],
  ['(count 5)', 2, 'count is not supported on: 5'],
  ['(throw 1)', 2, 'Only an exception'],
  ['; Math/flor\n(Math/flor 1.5)', 3, 'No method or field named flor'],
  ['(Mth/floor 1.5)', 2, 'Unable to resolve classname: Mth'],
  ['(.toUppercase "a")', 2, 'No method named toUppercase'],
  ["(require 'clojure.strng)", 2, 'no namespace clojure.strng'],
])('the mistake in %j is the program’s, on line %i', (code, line, words) => {
  const { stderr } = run(`(def fine 1)\n${code}`);
  expect(stderr).toMatch(new RegExp(`^(Syntax|Execution) error.* at \\(main\\.clj:${line}\\)`));
  expect(stderr).toContain(words);
});

test.each(['(Math/scalb 1.5 2)', "(require 'clojure.spec.alpha)", '(Runtime/getRuntime)', '(java.util.Random.)'])(
  '%s is real, and is refused as the browser’s limit',
  (code) => expect(run(`\n${code}`).stderr).toMatch(/^Not in the browser, at \(main\.clj:2\)/),
);

test("a check's driver finds a namespace's functions, and gets back the values that it sends", async () => {
  const files = { 'main.clj': '(ns shop)\n(defn same [x] (println "noise") x)' };
  const { project } = await imitatedClojureModule({ language: 'clojure', files, path: 'main.clj' }, []);
  const inputs = makeInputs([parseType('tuple[map[str, float], set[int], Item{unit_price: int?, sold: bool}]')], 60, 1);
  const stdin = ['-1', ...inputs.map((args) => `0 ${encodeAll(args)}`), ''].join('\n');
  const { stdout, stderr } = run(project.files[project.main], project, { stdin });
  expect(stderr).toBe('');
  const [described, ...values] = [...stdout.matchAll(/ returned (.*)/g)].map(([, line]) => decodeAll(line)[0]);
  expect(JSON.parse(described.value).functions).toMatchObject([{ name: 'same', parameters: [{ name: 'x' }] }]);
  expect(inputs.filter(([sent], index) => !values[index] || !sameValue(sent, values[index]))).toEqual([]);
});
