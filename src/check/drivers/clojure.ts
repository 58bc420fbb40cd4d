import { MOST_RESULT_ITEMS, REPLY } from '../caller.ts';
import { type Driver, type PhraseFunction, phraseFiles } from './driver.ts';

/** `serve` takes a vector of the functions' qualified symbols. A record arrives as a map with kebab-case keywords. */
const SUPPORT = String.raw`
(ns phrasebook.driver
  (:require [clojure.string :as str]))

(defn- numbers-in [^String word]
  (if (= 1 (count word)) [] (mapv #(Integer/parseInt % 16) (.split (subs word 1) "\\."))))

(defn- kebab [text]
  (-> text (str/replace #"([a-z\d])([A-Z])" "$1-$2") (str/replace "_" "-") str/lower-case keyword))

(defn- read-value [^java.util.Iterator words]
  (let [^String word (.next words)
        content (subs word 1)
        more #(read-value words)
        times (fn [read] (mapv (fn [_] (read)) (range (parse-long content))))]
    (case (.charAt word 0)
      \n nil
      \t true
      \f false
      \i (parse-long content)
      \d (Double/parseDouble content)
      \s (let [points (int-array (numbers-in word))] (String. points 0 (alength points)))
      \b (byte-array (map unchecked-byte (numbers-in word)))
      (\l \u) (times more)
      \e (set (times more))
      \m (into {} (times #(vector (more) (more))))
      \r (do (more) (into {} (times #(vector (kebab (more)) (more)))))
      \k (let [[_ name] [(more) (more) (more)]] (kebab name))
      \o (more))))

(defn- text [value]
  (str "s" (str/join "." (map #(Integer/toHexString %) (.toArray (.codePoints (str value)))))))

(defn- write [^java.util.ArrayList out value]
  (let [put (fn [& parts] (.add out (apply str parts)))
        each (fn [tag items]
               (let [head (.size out)]
                 (put)
                 (.set out head (str tag (reduce (fn [n item] (write out item) (inc n)) 0 items)))))]
    (when (> (.size out) ${MOST_RESULT_ITEMS})
      (throw (ex-info "returns more than ${MOST_RESULT_ITEMS} items" {::endless true})))
    (cond
      (nil? value) (put "n")
      (boolean? value) (put (if (.booleanValue ^Boolean value) "t" "f"))
      (integer? value) (put "i" value)
      (float? value) (put "d" (double value))
      (number? value) (put "q" value)
      (or (instance? CharSequence value) (char? value)) (put (text value))
      (or (ident? value) (instance? Enum value)) (put "k s " (text (if (ident? value) (name value) value)) " n")
      (bytes? value) (put "b" (str/join "." (map #(Integer/toHexString (bit-and % 255)) value)))
      (instance? java.util.Map value) (do (put "m" (count value))
                                          (doseq [[k v] value] (write out k) (write out v)))
      (instance? java.util.Set value) (each "e" value)
      (instance? java.util.Map$Entry value) (each "u" [(key value) (val value)])
      (instance? java.util.Optional value) (write out (.orElse ^java.util.Optional value nil))
      (or (coll? value) (instance? java.util.Collection value) (instance? clojure.core.Eduction value)
          (.isArray (class value))) (each "l" value)
      :else (put "x " (text (str "<" (.getSimpleName (class value)) ">"))))
    out))

(defn- describe [^Throwable error]
  (let [^Throwable root (last (take-while some? (iterate ex-cause error)))]
    (text (str (.getSimpleName (class root)) (some->> (ex-message root) (str ": "))))))

(defn- answer [functions ^String line]
  (let [words (.iterator (java.util.Arrays/asList (.split line " ")))
        function @(functions (parse-long (.next words)))
        args (loop [args []] (if (.hasNext words) (recur (conj args (read-value words))) args))]
    (if (instance? Throwable function)
      (str "skipped " (describe function))
      (try
        (str "returned " (str/join " " (write (java.util.ArrayList.) (apply function args))))
        (catch Throwable error
          (if (::endless (ex-data error))
            (str "crashed " (text (ex-message error)))
            (str "failed " (describe error))))))))

(defn serve [names]
  (let [requests (java.io.BufferedReader. (java.io.InputStreamReader. System/in))
        replies System/out
        nowhere (java.io.PrintStream. (java.io.OutputStream/nullOutputStream))
        functions (mapv #(delay (try @(requiring-resolve %) (catch Throwable error error))) names)]
    (System/setOut nowhere)
    (System/setErr nowhere)
    (binding [*out* (java.io.Writer/nullWriter), *err* (java.io.Writer/nullWriter)]
      (.println replies "${REPLY}ready")
      (doseq [line (line-seq requests)]
        (.println replies (str "${REPLY}" (answer functions line)))
        (.flush replies)))
    (.halt (Runtime/getRuntime) 0)))
`;

const phraseFile = (position: number): string => `phrase${position}.clj`;

function wrap({ imports, code, result, holeNames, types }: PhraseFunction, position: number): string {
  // A character travels as text.
  const characters = holeNames.flatMap((name, index) =>
    types[index]?.kind === 'char' ? `${name} (first ${name})` : [],
  );
  const answer = result?.includes(',') ? `[${result}]` : (result ?? '');
  const body = `(let [${characters.join(' ')}]\n${code}\n${answer})`;
  return [`(ns phrase${position})`, ...imports, `(defn phrase [${holeNames.join(' ')}] ${body})`, ''].join('\n');
}

export const clojureDriver: Driver = {
  changesArguments: false,
  phraseFile,
  forPhrases: (phrases) => ({
    main: 'main.clj',
    files: {
      'main.clj': `${SUPPORT}\n(serve (mapv #(symbol (str "phrase" %) "phrase") (range ${phrases.length})))\n`,
      ...phraseFiles(phrases, phraseFile, wrap),
    },
  }),
};
