(ns jvm.main
  (:require [jvm.concurrency :as concurrency]
            [jvm.interop :as interop]
            [jvm.overrides :refer [install!]]
            [sci.core :as sci]))

(defn- root-cause [error]
  (if (contains? #{:sci/error :sci.error/parse :edamame/error} (:type (ex-data error)))
    (some-> (ex-cause error) root-cause)
    error))

(defn- report [source error]
  (let [layers (keep ex-data (take-while some? (iterate ex-cause error)))
        reader (last (filter #(#{:edamame/error :reader-exception} (:type %)) layers))]
    (js/jvm.describeFailure
      source
      #js {:cause (root-cause error)
           :message (str (ex-message error))
           :frames (clj->js (map #(select-keys % [:ns :name :line :column]) (sci/stacktrace error)))
           :isSyntax (some? (:phase (ex-data error)))
           :readerLine (or @interop/reading-line (:line reader))
           :openedLine (:row (:edamame/opened-delimiter-loc reader))})))

(defn run-main [libraries source settings out err]
  (let [environment (js->clj (or (.-env settings) #js {}))
        status (atom nil)]
    (interop/add-static! "System" "getenv" (fn ([] environment) ([label] (environment label))))
    (interop/add-static! "System" "exit" (fn [code]
                                           ;; Leaving by an exception runs finally clauses, which must not be heard.
                                           (reset! status code)
                                           (doseq [writer [out err]] (set! (.-take writer) (fn [_])))
                                           (js/jvm.unsupported "System/exit")))
    (intern 'clojure.core '*command-line-args* (seq (.-args settings)))
    (binding [*out* out
              *err* err
              *in* (js/jvm.Reader. (or (.-stdin settings) ""))
              *print-namespace-maps* true
              *data-readers* interop/readers]
      (try
        (load-string libraries)
        (load-string source)
        (concurrency/run-until (constantly false))
        0
        (catch ^:sci/error js/Error error
          (or @status (do (.write err (str (report source error) "\n")) 1)))))))

(install!)
