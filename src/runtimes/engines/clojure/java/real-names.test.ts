import { expect, test } from 'vitest';
import { lacks } from '../../../../../scripts/lacks.ts';
import { singleFile } from '../../../../running/project.ts';
import { runOnce } from '../../../../running/run-once.ts';
import { openToolchain } from '../../../../toolchains/open-toolchain.ts';
import { classes } from './classes.ts';

const program = String.raw`
(require '[clojure.string :as s])
(defn say [names] (println (s/join " " (sort (distinct names)))))
(defn static? [member] (java.lang.reflect.Modifier/isStatic (.getModifiers member)))

(say (for [path (s/split (System/getProperty "java.class.path") (re-pattern java.io.File/pathSeparator))
           :when (s/ends-with? path ".jar")
           entry (enumeration-seq (.entries (java.util.jar.JarFile. path)))
           :let [[_ file] (re-matches #"(clojure/.*)\.clj" (.getName entry))]
           :when file]
       (s/escape file {\/ \. \_ \-})))
(say (map str (keys (ns-imports (create-ns 'fresh)))))
(say (map #(.getName %) (.getMethods String)))
(doseq [c [${[...classes.values()].map(({ javaName }) => javaName).join(' ')}]]
  (say (map #(.getName %) (filter static? (concat (.getMethods c) (.getFields c))))))`;

// After adding a class or changing the toolchain, run this with `-u` to write the file again.
test.skipIf(lacks('clojure'))('the list of real names is the JVM’s', async () => {
  const jvm = await openToolchain('clojure', { log() {} });
  const { output, failure } = await runOnce(jvm, singleFile('clojure', program)).finally(() => jvm.close());
  expect(failure).toBeUndefined();
  const [namespaces, defaultClasses, stringMethods, ...members] = output.split('\n');
  const statics = Object.fromEntries(
    [...classes.keys()].flatMap((name, at) => (members[at] ? [[name, members[at]]] : [])),
  );
  const names = { namespaces, classes: defaultClasses, stringMethods, statics };
  await expect(`${JSON.stringify(names, null, 2)}\n`).toMatchFileSnapshot('real-names.json');
});
