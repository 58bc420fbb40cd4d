- id: state
  code:
    clojure: |
      (defonce ^:private entries (atom {}))
      (defn enter! [player number] (swap! entries …))
    ruby: |
      @entries = {}
      class << self
        def enter(name, number) = …
      end
