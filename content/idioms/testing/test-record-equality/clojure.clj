(require '[clojure.string :as str]
         '[clojure.test :refer [deftest is]])

(defn parse [text]
  {:items (str/split text #"," -1)})

(deftest parse-test
  (is (= {:items ["tea" "rye"]} (parse "tea,rye"))))

;; hide
;; The rest stands in for a test runner.
(let [summary (binding [clojure.test/*test-out* *err*]
                (clojure.test/run-test parse-test))]
  (println "parse"
           (if (clojure.test/successful? summary) "passed" "failed")))
