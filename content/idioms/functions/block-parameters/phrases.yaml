- id: pair
  code:
    clojure: (defn line [[item n]] …)
    ruby: line = proc { |item, count| … }
