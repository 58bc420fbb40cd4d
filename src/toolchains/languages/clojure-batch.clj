;; Runs N programs, FOLDER/p0/main.clj onward, each in a new `user` namespace and an emptied working folder.
;; Writes FOLDER/pN/output for each that ends normally; the caller runs the others alone.
(ns phrasebook.batch
  (:require [clojure.java.io :as io]
            [clojure.main :as main])
  (:import [java.io ByteArrayOutputStream OutputStreamWriter PrintStream]))

(defn- run-program [file]
  (let [bytes (ByteArrayOutputStream.)
        out (OutputStreamWriter. bytes "UTF-8")]
    (System/setOut (PrintStream. bytes true "UTF-8"))
    (remove-ns 'user)
    (main/with-bindings
      (binding [*out* out, *ns* (create-ns 'user)]
        (refer-clojure)
        (load-file (str file))
        (flush)))
    (.toByteArray bytes)))

(defn- empty-working-folder []
  (run! #(.delete %) (reverse (rest (file-seq (io/file "."))))))

(let [[folder total limit-ms] *command-line-args*]
  (doseq [i (range (parse-long total))
          :while (empty? (.list (io/file ".")))]
    (let [thread (Thread. #(try
                             (io/copy (run-program (io/file folder (str "p" i) "main.clj"))
                                      (io/file folder (str "p" i) "output"))
                             (catch Throwable _)))]
      (.start thread)
      (.join thread (long (parse-long limit-ms)))
      (when (.isAlive thread)
        (.halt (Runtime/getRuntime) 1))
      (empty-working-folder)))
  (.halt (Runtime/getRuntime) 0))
