// The browser's Clojure has no Java streams, arrays or reflection, which the JVM's driver is built on.
import { MOST_RESULT_ITEMS, REPLY } from '../caller.ts';
import { CLOJURE_REFLECTION, namespaceOf } from '../signatures/clojure.ts';
import { DESCRIBE, type ModuleDriver } from './driver.ts';

/** Text goes back as UTF-16 units, which decode to the same text as its code points. */
const SUPPORT = String.raw`
(ns phrasebook.driver
  (:require [clojure.string :as str]))

(defn- read-text [content]
  (if (= "" content) "" (apply str (map #(Character/toString (Long/parseLong % 16)) (str/split content #"\.")))))

(defn- kebab [text]
  (-> text (str/replace #"([a-z\d])([A-Z])" "$1-$2") (str/replace "_" "-") str/lower-case keyword))

(defn- read-value [words]
  (let [word (first @words)
        content (subs word 1)
        more #(read-value words)
        times (fn [read] (mapv (fn [_] (read)) (range (parse-long content))))]
    (vswap! words rest)
    (case (subs word 0 1)
      "n" nil
      "t" true
      "f" false
      "i" (parse-long content)
      "d" (parse-double content)
      "s" (read-text content)
      ("l" "u") (times more)
      "e" (set (times more))
      "m" (into {} (times #(vector (more) (more))))
      "r" (do (more) (into {} (times #(vector (kebab (more)) (more)))))
      "k" (let [[type name] [(more) (more) (more)]] (if (= ":" type) (keyword name) (kebab name)))
      "o" (more))))

(defn- text [value]
  (str "s" (str/join "." (map #(Long/toHexString (int %)) (str value)))))

(defn- write [value]
  (let [each (fn [tag items size]
               (let [taken (vec (take ${MOST_RESULT_ITEMS} items))]
                 (when (= (count taken) ${MOST_RESULT_ITEMS}) (throw (ex-info "" {:endless true})))
                 (str/join " " (cons (str tag (quot (count taken) size)) (map write taken)))))]
    (cond
      (nil? value) "n"
      (boolean? value) (if value "t" "f")
      (integer? value) (str "i" value)
      (float? value) (str "d" value)
      (number? value) (str "q" value)
      (or (string? value) (char? value)) (text value)
      (ident? value) (str "k s " (text (name value)) " n")
      (map? value) (each "m" (apply concat value) 2)
      (set? value) (each "e" value 1)
      (coll? value) (each "l" value 1)
      :else (str "x " (text "<object>")))))

(defn- answer [functions line]
  (let [[target & more] (str/split line #" ")
        words (volatile! more)
        args (try (loop [args []] (if (seq @words) (recur (conj args (read-value words))) args))
                  (catch Throwable _ nil))
        reply (volatile! (str "skipped " (text "the browser's Clojure cannot take these arguments")))]
    (when args
      (with-out-str
        (vreset! reply
                 (try (str "returned " (write (apply (functions (parse-long target)) args)))
                      (catch Throwable error
                        (if (:endless (ex-data error))
                          (str "crashed " (text "returns more than ${MOST_RESULT_ITEMS} items"))
                          (str "failed " (text (or (ex-message error) "an exception")))))))))
    @reply))
`;

const serving = (namespace: string): string => `
(let [[found declarations] (declarations-of '${namespace})
      functions (into {${DESCRIBE} (constantly declarations)} (map-indexed vector found))]
  (println "${REPLY}ready")
  (doseq [line (take-while some? (repeatedly read-line))]
    (println (str "${REPLY}" (answer functions line)))))
`;

export const imitatedClojureModule: ModuleDriver = ({ files, path }) => {
  const main = 'phrasebook_driver.clj';
  const driver = SUPPORT + CLOJURE_REFLECTION + serving(namespaceOf(files[path] ?? '') ?? 'user');
  return Promise.resolve({ project: { main, files: { ...files, [main]: driver } } });
};
