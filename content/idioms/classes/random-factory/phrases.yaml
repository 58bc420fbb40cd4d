- id: retry
  code:
    clojure: |
      (defn random-ticket []
        (or (try …
              (catch clojure.lang.ExceptionInfo _ nil))
            (recur)))
    ruby: |
      def self.random
        new(…)
      rescue ArgumentError
        retry
      end
